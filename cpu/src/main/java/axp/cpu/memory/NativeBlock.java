package axp.cpu.memory;

import jdk.internal.misc.Unsafe;
import net.openhft.chronicle.bytes.BytesStore;

/** Host memory outside the Java heap. The host commits it as it is touched, and its first contents are unknown. */
final class NativeBlock implements AutoCloseable {
    /** For raw addresses that have been checked already. HotSpot compiles its accessors to single moves. */
    static final Unsafe RAW = Unsafe.getUnsafe();

    static {
        // Chronicle would otherwise print a banner, start a thread and record a stack trace for each allocation.
        System.setProperty("chronicle.announcer.disable", "true");
        System.setProperty("background.releaser", "false");
        System.setProperty("jvm.resource.tracing", "false");
    }

    private final BytesStore<?, Void> store;
    private final long address;

    NativeBlock(long size) {
        store = BytesStore.lazyNativeBytesStoreWithFixedCapacity(size + Page.SIZE);
        address = Page.roundUp(store.addressForRead(0));
    }

    /** The host address of the first byte, which is page-aligned. */
    long address() {
        return address;
    }

    @Override
    public void close() {
        store.releaseLast();
    }
}
