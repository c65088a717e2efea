package axp.images;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SymbolTableTest {
    private final SymbolTable table = new SymbolTable(List.of(
            new Symbol("top", -16, 100),
            new Symbol("printf", 100, 50),
            new Symbol("_IO_printf", 100, 50),
            new Symbol("l", 100, 0),
            new Symbol("inner", 110, 10),
            new Symbol("label", 200, 0)));

    @ParameterizedTest
    @CsvSource({"99,", "100,printf", "119,inner", "120,printf", "149,printf", "150,", "200,label", "201,", "-1,top"})
    void findsTheInnermostSymbol(long address, String name) {
        assertThat(table.containing(address).map(Symbol::name).orElse(null)).isEqualTo(name);
    }

    @Test
    void findsByNameAfterAMove() {
        assertThat(table.movedBy(1000).named("inner")).contains(new Symbol("inner", 1110, 10));
        assertThat(table.named("absent")).isEmpty();
    }
}
