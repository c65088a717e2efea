package axp.console.terminal;

import java.nio.charset.StandardCharsets;

/** A line being typed, with the editing that any terminal can show: Delete and Ctrl-U. */
final class TypedLine {
    private static final byte[] RUB_OUT = {'\b', ' ', '\b'};

    private final Screen screen;
    /** A character for each byte. */
    private final StringBuilder text = new StringBuilder();

    private boolean echoes = true;

    TypedLine(Screen screen) {
        this.screen = screen;
    }

    void setEcho(boolean shown) {
        echoes = shown;
    }

    void accept(int key) {
        if (key == Keys.DELETE || key == '\b') {
            eraseCharacter();
        } else if (key == Keys.CTRL_U) {
            while (!text.isEmpty()) {
                eraseCharacter();
            }
        } else {
            text.append((char) key);
            if (key == '\n' || (echoes && isShown(key))) {
                screen.echo((byte) key);
            }
        }
    }

    int length() {
        return text.length();
    }

    byte[] bytes() {
        return text.toString().getBytes(StandardCharsets.ISO_8859_1);
    }

    byte[] take() {
        byte[] bytes = bytes();
        text.setLength(0);
        return bytes;
    }

    private void eraseCharacter() {
        if (text.isEmpty()) {
            return;
        }
        int start = text.length() - 1;
        while (start > 0 && Keys.continuesCharacter(text.charAt(start))) {
            start--;
        }
        if (echoes && isShown(text.charAt(start))) {
            screen.echo(RUB_OUT);
        }
        text.setLength(start);
    }

    private static boolean isShown(int key) {
        return key >= ' ' || key == '\t';
    }
}
