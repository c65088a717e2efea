/** Conversion between text and values: the engines of printf and scanf, and strtol, strtod and their kin. */
package axp.executive.rtl.decc.format;
