/**
 * What the run-time libraries stand on. A routine is a static method with {@link axp.executive.rtl.Routine}, and an
 * imported variable one with {@link axp.executive.rtl.Data}; each library lists the classes that hold them. Their guest
 * memory comes from {@link axp.executive.rtl.GuestHeap}.
 */
package axp.executive.rtl;
