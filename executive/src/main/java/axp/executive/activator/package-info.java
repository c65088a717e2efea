/**
 * Image activation: from a file to an address space with a thread that is ready to run. {@code ElfLoader} maps a
 * Linux program. {@code VmsLoader} and {@code Binder} map an OpenVMS image, and bind its imports to other images or to
 * routines in Java.
 */
package axp.executive.activator;
