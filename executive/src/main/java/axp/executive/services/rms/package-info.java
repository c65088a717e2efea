/** The RMS services, which work on a guest's FABs and RABs. */
package axp.executive.services.rms;
