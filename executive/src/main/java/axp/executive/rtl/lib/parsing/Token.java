package axp.executive.rtl.lib.parsing;

import axp.executive.rms.spec.SpecFields;
import axp.executive.rtl.lib.base.Characters;
import axp.executive.status.LibStatus;
import java.math.BigInteger;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a type of transition has matched at the start of some text.
 *
 * @param value for the types that stand for a number
 */
record Token(int length, OptionalLong value) {
    static final int FIRST_KEYWORD = 256;
    static final int LAST_KEYWORD = 475;
    static final int DECIMAL_64 = 484;
    static final int OCTAL_64 = 485;
    static final int HEX_64 = 486;
    static final int NODE_ACS = 487;
    static final int NODE_PRIMARY = 488;
    static final int NODE = 489;
    static final int FILESPEC = 490;
    static final int UIC = 491;
    static final int IDENT = 492;
    static final int ANY = 493;
    static final int ALPHA = 494;
    static final int DIGIT = 495;
    static final int STRING = 496;
    static final int SYMBOL = 497;
    static final int BLANK = 498;
    static final int DECIMAL = 499;
    static final int OCTAL = 500;
    static final int HEX = 501;
    static final int LAMBDA = 502;
    static final int END = 503;
    static final int SUBEXPRESSION = 504;

    private static final Pattern NUMERIC_UIC = Pattern.compile("[\\[<]([0-7]{1,6}|\\*),([0-7]{1,6}|\\*)[\\]>]");
    private static final Pattern HEX_IDENTIFIER = Pattern.compile("%[Xx](\\p{XDigit}{1,8})");
    private static final Pattern NODE_NAME = Pattern.compile("[\\w$.-]++");
    private static final Pattern NODE_AND_ACCESS = Pattern.compile("[\\w$.-]++(\"[^\"]*+\")?");
    private static final Pattern WHOLE_NODE = Pattern.compile(NODE_AND_ACCESS + "::");

    static Optional<Token> of(int length) {
        return length > 0 ? Optional.of(new Token(length, OptionalLong.empty())) : Optional.empty();
    }

    /** For every type but keywords and subexpressions. */
    static Optional<Token> match(int type, String text) {
        int first = text.isEmpty() ? -1 : text.charAt(0);
        return switch (type) {
            case LAMBDA, END ->
                Optional.of(new Token(0, OptionalLong.empty())).filter(empty -> type == LAMBDA || first < 0);
            case ANY -> of(first >= 0 ? 1 : 0);
            case ALPHA -> of(Character.isLetter(first) ? 1 : 0);
            case DIGIT -> of(Character.isDigit(first) ? 1 : 0);
            case STRING -> of(span(text, Character::isLetterOrDigit));
            case SYMBOL -> of(symbolLength(text));
            case BLANK -> of(span(text, Characters::isBlank));
            case DECIMAL, DECIMAL_64 -> number(text, 10, type);
            case OCTAL, OCTAL_64 -> number(text, 8, type);
            case HEX, HEX_64 -> number(text, 16, type);
            case FILESPEC -> of(SpecFields.atStartOf(text).text().length());
            case NODE -> prefix(WHOLE_NODE, text);
            case NODE_ACS -> prefix(NODE_AND_ACCESS, text);
            case NODE_PRIMARY -> prefix(NODE_NAME, text);
            case UIC, IDENT -> identifier(text, type);
            default -> {
                LibStatus.INVTYPE.failIf(type >= FIRST_KEYWORD);
                yield of(first == type ? 1 : 0);
            }
        };
    }

    static boolean isKeyword(int type) {
        return type >= FIRST_KEYWORD && type <= LAST_KEYWORD;
    }

    static boolean isCharacter(int type) {
        return type < FIRST_KEYWORD || (type >= ANY && type <= DIGIT);
    }

    static int numberWidth(int type) {
        return type <= HEX_64 ? Long.BYTES : Integer.BYTES;
    }

    static int symbolLength(String text) {
        return span(text, c -> Character.isLetterOrDigit(c) || c == '$' || c == '_');
    }

    static int span(String text, IntPredicate belongs) {
        int stop = Characters.firstPosition(text, belongs.negate());
        return stop == 0 ? text.length() : stop - 1;
    }

    private static Optional<Token> number(String text, int radix, int type) {
        int length = span(text, c -> Character.digit(c, radix) >= 0);
        BigInteger value = new BigInteger("0" + text.substring(0, length), radix);
        boolean isValid = length > 0 && value.bitLength() <= numberWidth(type) * Byte.SIZE;
        return isValid ? Optional.of(new Token(length, OptionalLong.of(value.longValue()))) : Optional.empty();
    }

    private static Optional<Token> prefix(Pattern pattern, String text) {
        Matcher matcher = pattern.matcher(text);
        return of(matcher.lookingAt() ? matcher.end() : 0);
    }

    /** There is no rights database, so only the numeric forms match. */
    private static Optional<Token> identifier(String text, int type) {
        Matcher uic = NUMERIC_UIC.matcher(text);
        if (uic.lookingAt()) {
            long group = uic.group(1).equals("*") ? 0x3FFF : Long.parseLong(uic.group(1), 8);
            long member = uic.group(2).equals("*") ? 0xFFFF : Long.parseLong(uic.group(2), 8);
            return Optional.of(new Token(uic.end(), OptionalLong.of(group << Short.SIZE | member)))
                    .filter(token -> group <= 0x3FFF && member <= 0xFFFF);
        }
        Matcher hex = HEX_IDENTIFIER.matcher(text);
        return type == IDENT && hex.lookingAt()
                ? Optional.of(new Token(hex.end(), OptionalLong.of(Long.parseLong(hex.group(1), 16))))
                : Optional.empty();
    }
}
