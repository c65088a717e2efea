/** The processor's state, and the traps that end a run. The engines and PALcode work on these. */
package axp.cpu.core;
