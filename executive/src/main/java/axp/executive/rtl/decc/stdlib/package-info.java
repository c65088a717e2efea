/** The general utilities: memory allocation, sorting, integer arithmetic and random numbers. */
package axp.executive.rtl.decc.stdlib;
