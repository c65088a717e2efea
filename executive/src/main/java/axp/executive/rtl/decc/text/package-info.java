/** Strings, blocks of memory, character classes, multibyte conversion, and the C locale, which is the only one. */
package axp.executive.rtl.decc.text;
