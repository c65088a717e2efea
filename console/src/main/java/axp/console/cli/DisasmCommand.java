package axp.console.cli;

import axp.console.disassembly.ImageCode;
import axp.console.disassembly.Listing;
import axp.console.host.HostStreams;
import axp.images.ImageFormatException;
import axp.images.Symbol;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code axp disasm}. */
@Command(
        name = "disasm",
        description = "List the machine code of an image, with its symbols.",
        footer = {"  axp disasm --symbol main prog"})
final class DisasmCommand implements Callable<Integer> {
    @Option(names = "--symbol", paramLabel = "NAME", description = "Only this routine.")
    private String symbol;

    @Option(names = "--range", paramLabel = "START-END", description = "Only from START up to END, in hexadecimal.")
    private String range;

    @Parameters(paramLabel = "IMAGE", description = "An OpenVMS Alpha image or an Alpha ELF file.")
    private Path image;

    private long first;
    private long last = -1;

    @Override
    public Integer call() {
        if (range != null) {
            selectRange();
        }
        try {
            ImageCode code = ImageCode.read(image);
            if (symbol != null) {
                selectSymbol(code);
            }
            list(code);
        } catch (ImageFormatException e) {
            throw CommandFailure.ofImage(image, e.getMessage(), e);
        } catch (IOException e) {
            if (!HostStreams.readerMayHaveLeft()) {
                throw new CommandFailure("cannot write the listing: " + e.getMessage(), e);
            }
        }
        return 0;
    }

    private void selectRange() {
        if (symbol != null) {
            throw CommandFailure.usage("give --symbol or --range, not both");
        }
        Matcher bounds = Pattern.compile("(?i)(?:0x)?(\\p{XDigit}{1,16})-(?:0x)?(\\p{XDigit}{1,16})")
                .matcher(range);
        long end = 0;
        if (bounds.matches()) {
            first = Long.parseUnsignedLong(bounds.group(1), 16);
            end = Long.parseUnsignedLong(bounds.group(2), 16);
        }
        if (Long.compareUnsigned(first, end) >= 0) {
            throw CommandFailure.usage("'" + range + "' is not a rising range of addresses, such as 20000-20040");
        }
        last = end - 1;
    }

    private void selectSymbol(ImageCode code) {
        Symbol found = code.symbols()
                .named(symbol)
                .or(() -> code.symbols().named(symbol.toUpperCase(Locale.ROOT)))
                .orElseThrow(() -> new CommandFailure(image + ": it has no symbol " + symbol, null));
        first = found.address();
        last = code.lastAddressOf(found);
    }

    private void list(ImageCode code) throws IOException {
        Writer out = new BufferedWriter(
                new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), StandardCharsets.UTF_8));
        Listing listing = new Listing(code.symbols());
        long count = 0;
        for (ImageCode.Piece piece : code.pieces()) {
            count += listing.write(piece, first, last, out);
        }
        out.flush();
        if (count == 0) {
            String where = symbol != null ? " at " + symbol : range != null ? " in " + range : "";
            throw new CommandFailure(image + ": it has no code" + where, null);
        }
    }
}
