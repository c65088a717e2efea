/** The operating system. A {@link axp.executive.Machine} puts a processor, memory and the executive together. */
package axp.executive;
