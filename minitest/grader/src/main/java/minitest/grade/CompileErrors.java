package minitest.grade;

import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import minitest.grade.Outline.Member;
import minitest.verdict.Finding;
import minitest.verdict.Verdict;
import minitest.workbook.Spelling;
import minitest.workbook.Workbook;

/** Says why an answer does not compile, at a line of the answer even if javac blames the checks. */
public final class CompileErrors {
    private static final int MOST_SHOWN = 3;
    private static final int WIDEST_LINE = 160;

    private static final Map<String, String> ADVICE = Map.of(
            "compiler.err.premature.eof",
            "The file ends too soon. A closing brace is probably missing.",
            "compiler.err.cant.ref.non.effectively.final.var",
            "A lambda can use a local variable only if it is never assigned again. Copy it first.",
            "compiler.err.cant.resolve.location",
            "Check the spelling, and that the name is declared or imported.",
            "compiler.err.cant.resolve.location.args",
            "Check the spelling, and that the method is declared or imported.",
            "compiler.err.illegal.char",
            "Text pasted from a page or a word processor can bring curly quotes or odd spaces.");

    private CompileErrors() {}

    /** For an answer that was compiled with its checks. The starter is read only if it is needed. */
    public static Finding explain(
            String id,
            SourceText answer,
            List<Diagnostic<? extends JavaFileObject>> errors,
            Supplier<List<SourceText>> neighbours,
            Supplier<SourceText> starter,
            Function<SourceText, Outline> outlines) {
        var own = errors.stream()
                .filter(error -> answer.equals(error.getSource()))
                .toList();
        if (!own.isEmpty()) {
            return EditingMistakes.in(answer, own, neighbours).orElseGet(() -> asReported(own));
        }
        Outline now = outlines.apply(answer);
        return now.members().isEmpty()
                ? empty(answer, id)
                : mismatch(answer, now, outlines.apply(starter.get()), errors);
    }

    /** For a script, which names all of its files itself. */
    public static Finding explain(SourceText script, List<Diagnostic<? extends JavaFileObject>> errors) {
        var own = errors.stream()
                .filter(error -> script.equals(error.getSource()))
                .toList();
        return EditingMistakes.in(script, own, List::of).orElseGet(() -> asReported(errors));
    }

    static String resetAdvice(String id) {
        return "To get the starter back: " + Workbook.RUNNER + " reset " + id;
    }

    private static Finding asReported(List<Diagnostic<? extends JavaFileObject>> errors) {
        if (errors.stream().allMatch(error -> error.getCode().equals("compiler.err.is.preview"))) {
            return Finding.of(
                    Verdict.UNSUPPORTED,
                    describe(errors.getFirst()),
                    "The explorer does not follow preview APIs. For a StructuredTaskScope, use an executor in a try (...).");
        }
        String more = errors.size() > MOST_SHOWN ? "\n... and " + (errors.size() - MOST_SHOWN) + " more" : "";
        return Finding.of(
                Verdict.COMPILE_ERROR,
                errors.stream().limit(MOST_SHOWN).map(CompileErrors::describe).collect(joining("\n")) + more,
                advice(errors));
    }

    /** For the first error, and for any other that is shown and has help of its own. */
    private static String advice(List<Diagnostic<? extends JavaFileObject>> errors) {
        String first = ApiMistakes.helpFor(errors.getFirst())
                .orElse(ADVICE.getOrDefault(
                        errors.getFirst().getCode(), "Start with the first: it may cause the rest."));
        return Stream.concat(
                        Stream.of(first),
                        errors.stream().limit(MOST_SHOWN).skip(1).flatMap(error -> ApiMistakes.helpFor(error).stream()))
                .distinct()
                .collect(joining("\n"));
    }

    private static Finding empty(SourceText answer, String id) {
        return Finding.of(
                Verdict.COMPILE_ERROR,
                answer.getName() + ":1: the file is empty: it has no class for the checks to call.",
                resetAdvice(id));
    }

    /** The answer is good Java by itself, but is no longer what the checks were written against. */
    private static Finding mismatch(
            SourceText answer, Outline now, Outline starter, List<Diagnostic<? extends JavaFileObject>> errors) {
        if (now.hasPackage()) {
            return Finding.of(
                    Verdict.COMPILE_ERROR,
                    answer.getName() + " has a package line, so the checks cannot find its class.",
                    "Remove that line.");
        }
        List<Member> lost = starter.notIn(now);
        if (lost.isEmpty()) {
            return Finding.of(
                    Verdict.COMPILE_ERROR,
                    "%s compiles, but the checks cannot use it as it stands:\n%s"
                            .formatted(answer.getName(), asReported(errors).summary()),
                    "Keep the names, types and modifiers that the starter had.");
        }
        Member wanted = lost.getFirst();
        Member instead = now.notIn(starter).stream()
                .filter(member -> member.isType() == wanted.isType())
                .min(comparingInt(member -> Spelling.distance(member.name(), wanted.name())))
                .orElse(null);
        String line = answer.getName() + ":" + (instead == null ? firstLine(now) : instead.line());
        return Finding.of(
                Verdict.COMPILE_ERROR,
                "The checks use %s, but %s has %s."
                        .formatted(
                                wanted.declaration(),
                                line,
                                instead == null ? "nothing like it that they can reach" : instead.declaration()),
                "Put the declaration back as it was in the starter. What is inside it is up to you.",
                line);
    }

    private static long firstLine(Outline outline) {
        return outline.members().isEmpty() ? 1 : outline.members().getFirst().line();
    }

    private static String describe(Diagnostic<? extends JavaFileObject> error) {
        String message = error.getMessage(Locale.ROOT).replaceAll("\\bjava\\.(lang|util)\\.(?=[A-Z])", "");
        if (ApiMistakes.helpFor(error).isPresent()
                && !error.getCode().equals("compiler.err.cant.resolve.location.args")) {
            // The rest lists overloads and type variables, and the help says it better.
            message = message.lines().findFirst().orElse(message);
        }
        if (!(error.getSource() instanceof SourceText source) || error.getLineNumber() < 1) {
            return message;
        }
        String heading = source.getName() + ":" + error.getLineNumber() + ": " + message;
        String line = source.line(error.getLineNumber());
        int position = (int) Math.min(error.getPosition(), source.text().length());
        int column = position - (source.text().lastIndexOf('\n', position - 1) + 1);
        int indent = line.length() - line.stripLeading().length();
        if (line.isBlank() || line.length() > WIDEST_LINE) {
            return heading;
        }
        return "%s\n    %s\n    %s^"
                .formatted(heading, line.strip().replace('\t', ' '), " ".repeat(Math.max(0, column - indent)));
    }
}
