package axp.cpu.jit;

import java.util.ArrayList;
import java.util.List;

/** A register's value as an offset from some base. The base is known by its identity, and lists its groups. */
final class Address {
    final List<AccessGroup> base;
    final long offset;

    private Address(List<AccessGroup> base, long offset) {
        this.base = base;
        this.offset = offset;
    }

    static Address unknown() {
        return new Address(new ArrayList<>(), 0);
    }

    Address plus(long addend) {
        return addend == 0 ? this : new Address(base, offset + addend);
    }

    @SuppressWarnings("ReferenceEquality")
    boolean isSameAs(Address other) {
        return other != null && base == other.base && offset == other.offset;
    }
}
