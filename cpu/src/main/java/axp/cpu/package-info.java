/**
 * An Alpha 21264 (EV67) with OpenVMS PALcode. A {@link axp.cpu.Processor} runs until a trap and says why it stopped;
 * it knows nothing of files, processes or services.
 */
package axp.cpu;
