/** Conversions between text and numbers, and between one type of number and another. */
package axp.executive.rtl.lib.numbers;
