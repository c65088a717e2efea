package axp.executive.rtl.decc;

import static org.assertj.core.api.Assertions.assertThat;

import axp.executive.activator.BuiltInImages;
import axp.executive.activator.SymbolVectors;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class CoverageTest {
    private static final int LAST_OFFSET = 0xE000;

    private static final Pattern SOCKETS =
            Pattern.compile("(VAXC\\$)?GET_SDC|SOCKET(PAIR)?|ACCEPT|BIND|LISTEN|CONNECT|SEND(TO)?|RECV(FROM)?|SHUTDOWN"
                    + "|SELECT|POLL|IOCTL"
                    + "|[NH]TO[NH][LS]|INET.*|IF_.*|.*ADDRINFO.*|GAI_.*|HERROR|HSTRERROR|HOSTALIAS|FREEHOSTENT"
                    + "|[GS]ET(HOST|NET|SERV|PROTO|SOCK|PEER|IPNODE|NAMEINFO).*|END(HOST|NET|SERV|PROTO)ENT");
    private static final Pattern CURSES = Pattern.compile("BOX|.*WIN|INITSCR|OVERLAY|OVERWRITE|SCROLL|G?BSD_.*|MVW.*"
            + "|W(ADD|CL|DEL|ERASE|GET|IN|MOVE|REFRESH|SETATTR|STAND).*");

    /** These are declared, but can only say that there is no catalogue. */
    private static final Pattern HOLLOW = Pattern.compile("CAT(OPEN|GETS|CLOSE)");

    @Test
    void nineInTenOfTheKnownNamesAreImplemented() {
        SymbolVectors vectors = new SymbolVectors();
        List<String> names = LongStream.range(0, LAST_OFFSET / 16)
                .mapToObj(index -> vectors.nameAt("DECC$SHR", index * 16))
                .flatMap(Optional::stream)
                .map(name -> name.substring("DECC$".length()))
                .filter(name -> !SOCKETS.matcher(name).matches()
                        && !CURSES.matcher(name).matches())
                .distinct()
                .toList();
        List<String> missing = names.stream()
                .filter(name -> HOLLOW.matcher(name).matches() || !BuiltInImages.implement("DECC$SHR", "DECC$" + name))
                .toList();
        assertThat(names).hasSizeGreaterThan(550);
        assertThat(missing).hasSizeLessThanOrEqualTo(names.size() / 10);
    }
}
