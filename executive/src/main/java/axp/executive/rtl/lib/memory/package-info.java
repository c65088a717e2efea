/** LIB$GET_VM and its zones, which draw on the image's one heap. */
package axp.executive.rtl.lib.memory;
