package axp.console.dcl.syntax;

import axp.executive.streams.Port;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/**
 * Cuts a byte stream into lines, however it was saved: UTF-8 or Latin-1, or UTF-16 with or without a byte-order mark,
 * with lines that end in LF, CR LF or CR. It never waits; a caller waits until {@link #isReady()}.
 */
public final class LineReader {
    /** A longer line is cut just past this, so that its user can tell. */
    public static final int LONGEST = 16_384;

    private static final int UTF_16_MARK = 0xFEFF;
    private static final int MOST_BYTES_KEPT = 2 * (LONGEST + 2);

    private final Port source;
    private final ByteBuffer unread = ByteBuffer.allocate(1 << 13).limit(0);
    private final ByteArrayOutputStream partial = new ByteArrayOutputStream();
    private Charset wideCharset;
    private boolean isStarted;
    private boolean isFirstLine = true;
    private boolean afterReturn;
    private boolean atEnd;
    private String line;

    public LineReader(Port source) {
        this.source = source;
    }

    /** Whether {@link #take()} has a line, or the end, to give. */
    public boolean isReady() {
        while (line == null) {
            if (isStarted && unread.remaining() >= unitBytes()) {
                consumeUnit();
            } else if (!isStarted && (unread.remaining() >= Character.BYTES || atEnd)) {
                chooseEncoding();
            } else if (atEnd) {
                line = partial.size() > 0 ? finishLine() : null;
                return true;
            } else if (source.isReadable()) {
                fill();
            } else {
                return false;
            }
        }
        return true;
    }

    /** Empty at the end. */
    public Optional<String> take() {
        Optional<String> taken = Optional.ofNullable(isReady() ? line : null);
        line = null;
        return taken;
    }

    private int unitBytes() {
        return wideCharset == null ? 1 : Character.BYTES;
    }

    private void fill() {
        unread.compact();
        try {
            int count = source.read(unread.array(), unread.arrayOffset() + unread.position(), unread.remaining());
            atEnd = count == Port.END;
            unread.position(unread.position() + Math.max(0, count));
        } catch (IOException unreadable) {
            atEnd = true;
        }
        unread.flip();
    }

    private void chooseEncoding() {
        isStarted = true;
        int first = unread.remaining() < Character.BYTES ? -1 : unread.getChar(0);
        if (first == UTF_16_MARK || (first > 0 && first <= 0xFF)) {
            wideCharset = StandardCharsets.UTF_16BE;
        } else if (first == Character.reverseBytes((char) UTF_16_MARK) || (first > 0 && (first & 0xFF) == 0)) {
            wideCharset = StandardCharsets.UTF_16LE;
            unread.order(ByteOrder.LITTLE_ENDIAN);
        }
    }

    private void consumeUnit() {
        int start = unread.position();
        int unit = wideCharset == null ? unread.get() : unread.getChar();
        if (unit == '\r' || (unit == '\n' && !afterReturn)) {
            line = finishLine();
        } else if (unit != '\n' && partial.size() < MOST_BYTES_KEPT) {
            partial.write(unread.array(), unread.arrayOffset() + start, unitBytes());
        }
        afterReturn = unit == '\r';
    }

    private String finishLine() {
        String text = decode(partial.toByteArray());
        partial.reset();
        boolean hasMark = isFirstLine && !text.isEmpty() && text.charAt(0) == UTF_16_MARK;
        isFirstLine = false;
        return Text.ofHost(hasMark ? text.substring(1) : text);
    }

    private String decode(byte[] bytes) {
        if (wideCharset != null) {
            return new String(bytes, wideCharset);
        }
        try {
            return StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(bytes, StandardCharsets.ISO_8859_1);
        }
    }
}
