package axp.cpu.core;

/** The internal processor registers that PALcode keeps, by their architected names. */
public final class ControlRegisters {
    // These belong to a process.

    /** By mode. The current mode's pointer is in R30 instead. */
    public final long[] stackPointers = new long[4];
    /** ASTEN: a bit for each mode. */
    public int astEnable;
    /** ASTSR: a bit for each mode. */
    public int astSummary;

    public boolean floatingEnabled = true;
    /** DATAFX: unaligned accesses are always fixed up, so it is only kept. */
    public boolean alignmentFixup;
    /** PME: there are no performance counters, so it is only kept. */
    public boolean performanceMonitor;

    public long unique;
    public int cycleOffset;

    // These belong to the processor.

    public int ipl;
    /** The software field and the interrupt-pending bit of the processor status. */
    public int softwareStatus;
    /** SISR: a bit for each level. */
    public int softwareInterrupts;

    public boolean interprocessorInterrupt;
    public long machineCheckSummary;
    /** PCBB: the physical address of the current process's block. */
    public long processBlock;
    /** PRBR: for the operating system's own use. */
    public long processorBase;
    /** SCBB: the frame of the system control block. */
    public long controlBlockFrame;
    /** VPTBASE: walks use physical addresses, so it is only kept. */
    public long virtualPageTableBase;
}
