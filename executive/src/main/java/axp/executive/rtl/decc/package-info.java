/** DECC$SHR, the C run-time library, and the errno of CMA$TIS_SHR. */
package axp.executive.rtl.decc;
