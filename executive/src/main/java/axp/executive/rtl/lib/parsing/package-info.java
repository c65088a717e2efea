/** LIB$TABLE_PARSE, the finite-state parser whose tables the $STATE and $TRAN macros build. */
package axp.executive.rtl.lib.parsing;
