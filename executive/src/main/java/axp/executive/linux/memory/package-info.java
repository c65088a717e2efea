/** The heap and mmap. Their pages are the executive's own, so the OpenVMS services work on them too. */
package axp.executive.linux.memory;
