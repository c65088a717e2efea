package axp.cpu.memory;

/** An entry of the translation buffer. With a granularity hint, the address and frame are the first of its block. */
public record TlbEntry(int asn, long address, long pte) {}
