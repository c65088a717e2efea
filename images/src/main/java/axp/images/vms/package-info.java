/**
 * OpenVMS Alpha image files and linker maps, as plain values. What {@link axp.images.vms.VmsImage#parse} returns has
 * been checked: sections lie in the file and apart, and every fixup lies in a section.
 */
package axp.images.vms;
