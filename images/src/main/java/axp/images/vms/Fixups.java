package axp.images.vms;

import java.util.List;

/**
 * What is left for the image activator to do, in the order of these components. All addresses are as linked.
 *
 * @param relocations addresses within the image, which move with it
 * @param references to the shareable images
 * @param protections for pages that were writable only for the sake of the rest
 */
public record Fixups(
        List<Shareable> shareables,
        List<Relocation> relocations,
        List<Fixup> references,
        List<ProtectionChange> protections) {
    static final Fixups NONE = new Fixups(List.of(), List.of(), List.of(), List.of());

    /** A longword or a quadword. */
    public record Relocation(long address, int width) {}

    /** The protection is a {@code PRT$C_} code. */
    public record ProtectionChange(long address, long size, int protection) {}
}
