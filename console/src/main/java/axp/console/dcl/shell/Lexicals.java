package axp.console.dcl.shell;

import axp.console.dcl.syntax.DclStatus;
import axp.console.dcl.syntax.Expression;
import axp.console.dcl.syntax.Keywords;
import axp.console.dcl.syntax.Text;
import axp.executive.names.LogicalNames;
import axp.executive.names.SymbolValue;
import axp.executive.process.GuestProcess;
import axp.executive.rms.FileSearch;
import axp.executive.rms.FileSpecs;
import axp.executive.rms.Match;
import axp.executive.rms.ParsedName;
import axp.executive.rms.disk.RmsFailure;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The names in expressions: symbols, and the lexical functions. */
final class Lexicals implements Expression.Names {
    static final int PROCEDURE_PARAMETERS = 8;

    private static final int MOST_ARGUMENTS = 3;

    private enum Lexical {
        DIRECTORY,
        EDIT,
        ELEMENT,
        ENVIRONMENT,
        EXTRACT,
        INTEGER,
        LENGTH,
        LOCATE,
        MESSAGE,
        MODE,
        PROCESS,
        SEARCH,
        STRING,
        TIME,
        TRNLNM,
        TYPE,
        USER
    }

    private final Shell shell;
    private String searched;
    private FileSearch search;

    Lexicals(Shell shell) {
        this.shell = shell;
    }

    @Override
    public Optional<SymbolValue> symbol(String name) {
        return shell.symbols().find(name);
    }

    @Override
    public SymbolValue call(String function, List<SymbolValue> given) {
        List<String> known =
                Stream.of(Lexical.values()).map(name -> "F$" + name).toList();
        Lexical lexical = Lexical.valueOf(Keywords.match(function, known, DclStatus.IVFNAM, DclStatus.IVFNAM)
                .substring(2));
        List<SymbolValue> arguments = new ArrayList<>(given);
        arguments.addAll(Collections.nCopies(MOST_ARGUMENTS, SymbolValue.of("")));
        String first = arguments.get(0).text();
        String second = arguments.get(1).text();
        return switch (lexical) {
            case INTEGER -> SymbolValue.of(arguments.get(0).number());
            case LENGTH -> SymbolValue.of(first.length());
            case LOCATE -> SymbolValue.of(second.contains(first) ? second.indexOf(first) : second.length());
            default ->
                SymbolValue.of(text(
                        lexical,
                        arguments.get(0),
                        arguments.get(1),
                        arguments.get(2).text()));
        };
    }

    private String text(Lexical lexical, SymbolValue first, SymbolValue second, String third) {
        GuestProcess process = shell.process();
        String directory = FileSpecs.of(process).defaultDirectory();
        return switch (lexical) {
            case DIRECTORY -> directory.substring(directory.indexOf('['));
            case EDIT -> edit(first.text(), second.text());
            case ELEMENT -> element(first.number(), second.text(), third);
            case ENVIRONMENT ->
                Keywords.match(first.text(), List.of("DEFAULT", "PROCEDURE")).equals("DEFAULT")
                        ? directory
                        : procedureFile();
            case EXTRACT -> extract(first.number(), second.number(), third);
            case MESSAGE -> shell.messageFor(first.number());
            case MODE -> shell.terminal().isInteractive() ? "INTERACTIVE" : "BATCH";
            case PROCESS -> process.name();
            case SEARCH -> nextMatch(first.text());
            case TIME -> shell.now();
            case TRNLNM ->
                LogicalNames.of(process).translate(Text.upper(first.text())).orElse("");
            case TYPE ->
                symbol(first.text())
                        .map(value -> SymbolValue.parseNumber(value.text()).isPresent() ? "INTEGER" : "STRING")
                        .orElse("");
            case USER -> process.credentials().uic().toString();
            default -> first.text();
        };
    }

    /** Empty unless the commands come from a file that guests can see. */
    private String procedureFile() {
        String name = shell.procedure().map(Procedure::name).orElse("");
        return name.isEmpty() || !GuestFiles.exists(shell.process(), name)
                ? ""
                : FileSpecs.of(shell.process())
                        .specOf(FileSpecs.of(shell.process()).path(name));
    }

    private static String extract(int start, int length, String text) {
        DclStatus.IVVALU.failIf(start < 0 || length < 0);
        return text.substring(Math.min(start, text.length()), (int) Math.min((long) start + length, text.length()));
    }

    /** The delimiter itself, if there are too few elements. */
    private static String element(int index, String delimiter, String text) {
        DclStatus.IVVALU.failIf(index < 0 || delimiter.length() != 1);
        String[] elements = text.split(Pattern.quote(delimiter), -1);
        return index < elements.length ? elements[index] : delimiter;
    }

    private static String edit(String text, String edits) {
        String edited = text;
        for (String edit : Text.split(edits, ",", false)) {
            edited = switch (Keywords.match(
                    edit, List.of("COLLAPSE", "COMPRESS", "LOWERCASE", "TRIM", "UNCOMMENT", "UPCASE"))) {
                case "COLLAPSE" -> edited.replaceAll("[ \t]", "");
                case "COMPRESS" -> edited.replaceAll("[ \t]+", " ");
                case "LOWERCASE" -> Text.ofHost(Text.toHost(edited).toLowerCase(Locale.ROOT));
                case "TRIM" -> edited.strip();
                case "UNCOMMENT" -> Text.withoutComment(edited);
                default -> Text.upper(edited);
            };
        }
        return edited;
    }

    /** Asked again for the same wildcard, it gives the next file, and after the last an empty string. */
    private String nextMatch(String pattern) {
        try {
            ParsedName name = FileSpecs.of(shell.process()).parse(pattern);
            search = pattern.equals(searched) && name.expanded().isWild() ? search : name.search();
            Optional<Match> match = search.next();
            searched = match.isPresent() ? pattern : null;
            return match.map(found -> found.spec().toString()).orElse("");
        } catch (RmsFailure nowhere) {
            return "";
        }
    }
}
