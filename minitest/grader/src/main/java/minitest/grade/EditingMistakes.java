package minitest.grade;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import minitest.verdict.Finding;
import minitest.verdict.Verdict;

/** Accidents that javac reports as many errors, none of which names the cause. */
final class EditingMistakes {
    private static final Pattern CONFLICT = Pattern.compile("(?m)^(<{7}( .*)?|>{7}( .*)?|={7})$");
    private static final Pattern NAME = Pattern.compile("\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*");
    private static final String SEVERAL_FIELDS = "[\\w.]+(<[^;=(]*>)?[\\[\\]]*\\s+\\w+\\s*,\\s*\\w";
    private static final Pattern ODD_SPACE = Pattern.compile("[\\p{Z}\\p{Cf}&&[^ ]]");
    private static final Pattern CURLY_QUOTE = Pattern.compile("[\\p{Pi}\\p{Pf}\\u201E]");

    private EditingMistakes() {}

    /** The errors are the answer's own. Its neighbours are asked for only if it lacks a name. */
    static Optional<Finding> in(
            SourceText answer,
            List<Diagnostic<? extends JavaFileObject>> errors,
            Supplier<List<SourceText>> neighbours) {
        return conflict(answer, errors)
                .or(() -> pasted(answer, errors))
                .or(() -> severalFields(answer, errors))
                .or(() -> secondFile(answer, errors, neighbours));
    }

    private static Optional<Finding> conflict(SourceText answer, List<Diagnostic<? extends JavaFileObject>> errors) {
        List<Long> lines = CONFLICT.matcher(answer.text())
                .results()
                .limit(3)
                .map(marker -> answer.lineAt(marker.start()))
                .toList();
        // One that javac does not stumble over is in a comment or a text block.
        if (errors.stream()
                .noneMatch(error -> lines.stream()
                        .anyMatch(line -> line - error.getLineNumber() == 0 || line - error.getLineNumber() == 1))) {
            return Optional.empty();
        }
        return Optional.of(Finding.of(
                Verdict.COMPILE_ERROR,
                place(answer, lines.getFirst()) + ": git has left conflict markers here, around two versions of the"
                        + " same lines that it could not merge.",
                "Keep the version that you want. Delete the other, and the lines of <<<<<<<, ======= and >>>>>>>.",
                lines.stream().map(line -> place(answer, line)).toArray(String[]::new)));
    }

    private static Optional<Finding> pasted(SourceText answer, List<Diagnostic<? extends JavaFileObject>> errors) {
        for (Diagnostic<? extends JavaFileObject> error : errors) {
            int at = (int) error.getPosition();
            if (!error.getCode().equals("compiler.err.illegal.char")
                    || at < 0
                    || at >= answer.text().length()) {
                continue;
            }
            int code = answer.text().codePointAt(at);
            String odd = Character.toString(code);
            boolean isSpace = ODD_SPACE.matcher(odd).matches();
            if (isSpace || CURLY_QUOTE.matcher(odd).matches()) {
                long count = answer.text()
                        .codePoints()
                        .filter(other -> other == code)
                        .count();
                String place = place(answer, error.getLineNumber());
                return Optional.of(Finding.of(
                        Verdict.COMPILE_ERROR,
                        "%s: there is %s here (U+%04X), which Java does not accept.%s"
                                .formatted(
                                        place,
                                        nameOf(code, isSpace),
                                        code,
                                        count > 1 ? " The file has " + count + " of them." : ""),
                        "They come with text that is pasted from a page, a chat or a word processor. "
                                + (isSpace
                                        ? "They cannot be seen, so copy one into your editor's search, or search for \\u%04X as a regular expression, and replace all with plain spaces."
                                                .formatted(code)
                                        : "Type the quotes again as plain \" or '."),
                        place));
            }
        }
        return Optional.empty();
    }

    /** The javac of JDK 25 does not take "int a, b;" for fields when they are outside any class. */
    private static Optional<Finding> severalFields(
            SourceText answer, List<Diagnostic<? extends JavaFileObject>> errors) {
        return errors.stream()
                .limit(1)
                .filter(error -> error.getCode().equals("compiler.err.class.method.or.field.expected"))
                .filter(error -> error.getPosition() >= 0
                        && error.getPosition() < answer.text().length())
                .filter(error -> new CodeText(answer).hasAt((int) error.getPosition(), SEVERAL_FIELDS))
                .map(error -> place(answer, error.getLineNumber()))
                .findFirst()
                .map(place -> Finding.of(
                        Verdict.COMPILE_ERROR,
                        place + ": this declares several fields at once, which javac does not accept outside a class.",
                        "Write a declaration for each field: int a; int b; in place of int a, b;",
                        place));
    }

    private static String nameOf(int code, boolean isSpace) {
        if (!isSpace) {
            return "a curly quote";
        }
        return code == 0xA0 || code == 0x202F || code == 0x2007 ? "a non-breaking space" : "an unusual space";
    }

    private static Optional<Finding> secondFile(
            SourceText answer,
            List<Diagnostic<? extends JavaFileObject>> errors,
            Supplier<List<SourceText>> neighbours) {
        List<Diagnostic<? extends JavaFileObject>> unknown = errors.stream()
                .filter(error -> error.getCode().matches("compiler\\.err\\.(cant\\.resolve.*|doesnt\\.exist)"))
                .filter(error -> error.getStartPosition() >= 0)
                .toList();
        List<SourceText> others = unknown.isEmpty() ? List.of() : neighbours.get();
        for (Diagnostic<? extends JavaFileObject> error : unknown) {
            Matcher name = NAME.matcher(answer.text())
                    .region((int) error.getStartPosition(), answer.text().length());
            if (!name.lookingAt() || answer.declares(name.group())) {
                continue;
            }
            for (SourceText other : others) {
                if (other.declares(name.group())) {
                    String place = place(answer, error.getLineNumber());
                    return Optional.of(Finding.of(
                            Verdict.COMPILE_ERROR,
                            "%s uses %s, which is in a second file, %s. An answer is one file, and no other is compiled with it."
                                    .formatted(place, name.group(), other.getName()),
                            "Move %s to the end of %s, and its imports to the top."
                                    .formatted(name.group(), answer.getName()),
                            place));
                }
            }
        }
        return Optional.empty();
    }

    private static String place(SourceText answer, long line) {
        return answer.getName() + ":" + line;
    }
}
