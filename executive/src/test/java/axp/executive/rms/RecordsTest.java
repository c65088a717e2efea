package axp.executive.rms;

import static org.assertj.core.api.Assertions.assertThat;

import axp.cpu.EngineChoice;
import axp.executive.Guest;
import axp.executive.OnEveryEngine;
import axp.executive.rms.disk.DiskFile;
import axp.executive.rms.disk.OpenMode;
import axp.executive.rms.disk.RecordAttributes;
import axp.executive.rms.disk.RecordFormat;
import axp.executive.rms.disk.RecordStream;
import axp.executive.status.RmsStatus;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

class RecordsTest extends DiskFixture {
    private static final RecordAttributes TEXT =
            new RecordAttributes(RecordFormat.VARIABLE, RecordAttributes.CARRIAGE_RETURN, 0, 0);
    private static final RecordAttributes BINARY = new RecordAttributes(RecordFormat.VARIABLE, 0, 0, 0);

    @OnEveryEngine
    void textIsHostText(EngineChoice engine) throws IOException {
        hostWrite("dos.txt", "a\r\n\r\nlast");
        run(engine, guest -> {
            assertThat(readRecords(guest, "dos.txt")).containsExactly("a", "", "last");
            assertThat(readBytes(guest, "dos.txt")).isEqualTo("a\r\n\r\nlast");
            writeRecords(guest, "var.txt", TEXT, "one", "", "two");
            writeRecords(guest, "vfc.txt", new RecordAttributes(RecordFormat.VFC, RecordAttributes.PRINT, 80, 0), "x");
            try (DiskFile file = files(guest).open(specs(guest).parse("dos.txt"), OpenMode.WRITE)) {
                RecordStream stream = new RecordStream(file);
                stream.seek(file.size());
                stream.put(bytes("more"));
            }
        });
        assertThat(hostNames()).containsExactly("dos.txt", "var.txt", "vfc.txt");
        assertThat(hostRead("var.txt") + hostRead("vfc.txt")).isEqualTo("one\n\ntwo\nx\n");
        assertThat(hostRead("dos.txt")).endsWith("last\nmore\n");
    }

    @OnEveryEngine
    void recordsOfEveryBinaryFormatComeBack(EngineChoice engine) {
        run(engine, guest -> {
            Random random = new Random(3);
            for (RecordFormat format : List.of(RecordFormat.FIXED, RecordFormat.VARIABLE, RecordFormat.VFC)) {
                for (int flags : List.of(0, RecordAttributes.NO_SPAN, RecordAttributes.BIG_ENDIAN_COUNTS)) {
                    String[] records = new String[200];
                    for (int i = 0; i < records.length; i++) {
                        byte[] record = new byte[format == RecordFormat.FIXED ? 301 : random.nextInt(302)];
                        random.nextBytes(record);
                        records[i] = text(record);
                    }
                    writeRecords(guest, "data", new RecordAttributes(format, flags, 301, 0), records);
                    assertThat(readRecords(guest, "data")).containsExactly(records);
                    assertThat(readBytes(guest, "data")).isEqualTo(String.join("", records));
                }
            }
        });
    }

    @OnEveryEngine
    void attributesFollowTheFileAndNoOther(EngineChoice engine) {
        run(engine, guest -> {
            writeRecords(guest, "a.dat", BINARY, "x\ny", "z");
            assertThat(hostRead("a.dat")).isEqualTo("\3\0x\ny\0\1\0z\0");
            writeRecords(guest, "a.dat", TEXT, "newer");
            assertThat(hostNames()).containsExactly(".a.dat;1.axp-rms", "a.dat", "a.dat;1");

            files(guest)
                    .rename(
                            specs(guest).parse("a.dat;1").find().entry(),
                            specs(guest).parse("b.dat"));
            assertThat(readRecords(guest, "b.dat")).containsExactly("x\ny", "z");
            hostWrite("b.dat", "ten bytes\n");
            assertThat(readRecords(guest, "b.dat")).containsExactly("ten bytes");
            files(guest).delete(specs(guest).parse("b.dat"));
            assertThat(hostNames()).containsExactly("a.dat");
        });
    }

    @OnEveryEngine
    void aUserCanDeclareRawRecords(EngineChoice engine) throws IOException {
        hostWrite("raw.c", "\3\0int\0\2\0x;");
        run(engine, guest -> {
            hostWrite(".raw.c.axp-rms", "axp-rms 1\nformat=variable\n");
            assertThat(readBytes(guest, "raw.c")).isEqualTo("int\nx;\n");
            hostWrite("raw.c", "\11\0short");
            assertFails(RmsStatus.IRC, () -> readRecords(guest, "raw.c"));
            for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
                hostWrite(".raw.c.axp-rms", text("\uFEFFaxp-rms 1\r\nformat=variable\rsize=9".getBytes(charset)));
                try (DiskFile file = files(guest).open(specs(guest).parse("raw.c"), OpenMode.READ)) {
                    assertThat(file.attributes().size()).isEqualTo(9);
                }
            }
            hostWrite(".raw.c.axp-rms", "axp-rms 2\nformat=variable\n");
            assertFails(RmsStatus.PLV, () -> readRecords(guest, "raw.c"));
            hostWrite(".raw.c.axp-rms", "axp-rms 1\nformat=fixed\n");
            assertFails(RmsStatus.IFA, () -> readRecords(guest, "raw.c"));
        });
    }

    @OnEveryEngine
    void bytesAreWrittenAsSuitsTheFormat(EngineChoice engine) throws IOException {
        run(engine, guest -> {
            writeBytes(guest, "text", TEXT, "a\nb");
            writeBytes(guest, "zip", RecordAttributes.BLOCKS, "PK\0");
            writeBytes(guest, "cards", new RecordAttributes(RecordFormat.FIXED, 0, 3, 0), "abcd");
            assertThat(readRecords(guest, "cards")).containsExactly("abc", "d\0\0");
        });
        assertThat(hostNames()).containsExactly(".cards.axp-rms", "cards", "text", "zip");
        assertThat(hostRead("text") + hostRead("zip")).isEqualTo("a\nbPK\0");
    }

    @OnEveryEngine
    void anOpenFileOutlivesItsName(EngineChoice engine) {
        run(engine, guest -> {
            DiskFile file = files(guest).create(specs(guest).parse("gone"), RecordAttributes.PLAIN);
            files(guest).delete(specs(guest).parse("gone"));
            file.write(0, bytes("abc"), 0, 3);
            assertThat(file.header().size()).isEqualTo(3);
        });
        assertThat(directory).isEmptyDirectory();
    }

    private static void writeBytes(Guest guest, String name, RecordAttributes attributes, String contents) {
        ByteStream stream = ByteStream.of(files(guest).create(specs(guest).parse(name), attributes));
        stream.write(0, bytes(contents), 0, contents.length());
        stream.close();
    }

    private static String readBytes(Guest guest, String name) {
        ByteStream stream = ByteStream.of(files(guest).open(specs(guest).parse(name), OpenMode.READ));
        byte[] contents = new byte[(int) stream.size() + 1];
        int count = stream.read(0, contents, 0, contents.length);
        stream.close();
        return text(Arrays.copyOf(contents, count));
    }
}
