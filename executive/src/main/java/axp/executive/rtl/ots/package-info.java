/**
 * LIBOTS: what compilers call for what the processor lacks. These routines have linkages of their own. R25 and R27 need
 * not be set, and callers rely on every register but the results being kept.
 */
package axp.executive.rtl.ots;
