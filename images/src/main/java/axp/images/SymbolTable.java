package axp.images;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** An image's symbols, found by address or by name. */
public final class SymbolTable {
    public static final SymbolTable EMPTY = new SymbolTable(List.of());

    private final List<Symbol> symbols;

    /** The highest address that symbols 0 to i cover, which ends the backward search among nested symbols. */
    private final long[] reach;

    public SymbolTable(Collection<Symbol> unsorted) {
        List<Symbol> sorted = new ArrayList<>(unsorted);
        if (sorted.size() > 1) {
            sorted.sort(SymbolTable::byAddressThenMerit);
        }
        symbols = List.copyOf(sorted);
        reach = new long[symbols.size()];
        long highest = 0;
        for (int i = 0; i < reach.length; i++) {
            long last = symbols.get(i).lastAddress();
            highest = Long.compareUnsigned(last, highest) > 0 ? last : highest;
            reach[i] = highest;
        }
    }

    /** Every symbol, in order of address. */
    public List<Symbol> all() {
        return symbols;
    }

    /** The innermost symbol that covers an address; of several aliases, the one a programmer would write. */
    public Optional<Symbol> containing(long address) {
        for (int i = countUpTo(address) - 1; i >= 0 && Long.compareUnsigned(address, reach[i]) <= 0; i--) {
            if (symbols.get(i).contains(address)) {
                return Optional.of(symbols.get(i));
            }
        }
        return Optional.empty();
    }

    public Optional<Symbol> named(String name) {
        return symbols.stream().filter(symbol -> symbol.name().equals(name)).findFirst();
    }

    /** The same symbols in an image loaded {@code bias} bytes above the addresses it was linked for. */
    public SymbolTable movedBy(long bias) {
        return new SymbolTable(symbols.stream()
                .map(symbol -> new Symbol(symbol.name(), symbol.address() + bias, symbol.size()))
                .toList());
    }

    private int countUpTo(long address) {
        int low = 0;
        int high = symbols.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (Long.compareUnsigned(symbols.get(middle).address(), address) <= 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Among aliases the best comes last: one with a size, then the shortest name (printf, not _IO_printf). */
    private static int byAddressThenMerit(Symbol a, Symbol b) {
        if (a.address() != b.address()) {
            return Long.compareUnsigned(a.address(), b.address());
        }
        int sized = Boolean.compare(a.size() != 0, b.size() != 0);
        return sized != 0 ? sized : Integer.compare(b.name().length(), a.name().length());
    }
}
