package minitest.grade;

import static java.util.Map.entry;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/** Plain help for the errors that csp provokes, where javac talks of inference or names no cause. */
final class ApiMistakes {
    private static final String SEMAPHORE =
            "This Semaphore is csp's, which hides the JDK's. It is made by new Semaphore(permits), is always fair, and has"
                    + " acquire, tryAcquire, release and available, none with a timeout. For the JDK's, add"
                    + " import java.util.concurrent.Semaphore;";

    private static final String SELECT =
            "Each case of a select needs an action, as in onReceive(channel, value -> ...), or a result, as in"
                    + " onReceive(channel).then(value -> ...). The select gives a value only if every case has a then.";

    /** How to call each of the methods in Csp. */
    private static final Map<String, String> USAGE = Map.ofEntries(
            entry("select", SELECT),
            entry(
                    "onReceive",
                    "Write onReceive(channel, value -> ...), with a channel that you may receive from. The lambda takes"
                            + " one parameter, or _ to ignore it, and returns nothing. So a Runnable becomes"
                            + " _ -> action.run(), and for a result write onReceive(channel).then(value -> ...)."),
            entry(
                    "onSend",
                    "Write onSend(channel, value, () -> ...), with a channel that you may send on and a value of its"
                            + " type. The lambda takes no parameter and returns nothing. For a result write"
                            + " onSend(channel, value).then(() -> ...)."),
            entry("onClosed", action("onClosed", "channel")),
            entry("onDone", action("onDone", "context")),
            entry("onTimeout", action("onTimeout", "Duration.ofSeconds(5)")),
            entry("otherwise", action("otherwise", "")),
            entry("loop", "Write loop(stop -> ...). The lambda takes one parameter, and stop.run() ends the loop."),
            entry(
                    "go",
                    "Write go(() -> ...) or go(\"name\", () -> ...). The lambda takes no parameter and returns nothing."),
            entry("sleep", "csp's sleep takes a Duration, as in sleep(Duration.ofSeconds(1))."),
            entry("after", "csp's after takes a Duration, as in after(Duration.ofSeconds(1))."));

    private static final Set<String> CASES =
            Set.of("onReceive", "onSend", "onClosed", "onDone", "onTimeout", "otherwise");

    /** What each of these types offers, for a call that it does not. */
    private static final List<Map.Entry<String, String>> METHODS = List.of(
            entry("Semaphore", SEMAPHORE),
            entry(
                    "ReceiveChan",
                    "A ReceiveChan is the receiving end of a channel. It has receive(), receiveOrEmpty() and"
                            + " tryReceive(). Only a SendChan or a Chan can send or close."),
            entry(
                    "SendChan",
                    "A SendChan is the sending end of a channel. It has send(value), trySend(value) and close(), and a"
                            + " value must be of its type. Only a ReceiveChan or a Chan can receive."),
            entry(
                    "Chan",
                    "A Chan has send(value), trySend(value), receive(), receiveOrEmpty(), tryReceive() and close(), and"
                            + " a value must be of its type."),
            entry(
                    "Mutex",
                    "A Mutex has lock(), tryLock(), unlock() and withLock(() -> ...). Its condition is new Cond(mutex)."),
            entry("WaitGroup", "A WaitGroup has add(count), done() and await()."));

    private final CodeText code;
    private final int start;
    private final int position;

    private ApiMistakes(CodeText code, int start, int position) {
        this.code = code;
        this.start = start;
        this.position = position;
    }

    static Optional<String> helpFor(Diagnostic<? extends JavaFileObject> error) {
        if (!(error.getSource() instanceof SourceText source)
                || error.getStartPosition() < 0
                || error.getPosition() < error.getStartPosition()
                || error.getPosition() >= source.text().length()) {
            return Optional.empty();
        }
        CodeText code = new CodeText(source);
        return code.has("import\\s+(static\\s+)?csp\\.")
                ? new ApiMistakes(code, (int) error.getStartPosition(), (int) error.getPosition()).help(error.getCode())
                : Optional.empty();
    }

    private static String action(String name, String first) {
        return "Write %s(%s() -> ...). The lambda takes no parameter and returns nothing. For a result write %s(%s).then(() -> ...)."
                .formatted(name, first.isEmpty() ? "" : first + ", ", name, first);
    }

    private Optional<String> help(String errorCode) {
        return switch (errorCode) {
            case "compiler.err.cant.apply.symbol", "compiler.err.cant.apply.symbols" -> forCall(position);
            case "compiler.err.prob.found.req", "compiler.err.void.not.allowed.here" -> forWrongType();
            case "compiler.err.cant.resolve.location.args" ->
                code.hasAt(position, "\\.") ? forMethod(position) : forUnknownFunction();
            case "compiler.err.cant.ref.non.effectively.final.var" ->
                when(
                        isInside("select") && isInsideACase(),
                        "A case's action is a lambda, so it cannot change a local variable, or use one that changes."
                                + " Keep what changes in a field of an object, or let each case give its result with"
                                + " then(...), and assign what select returns.");
            case "compiler.err.break.outside.switch.loop", "compiler.err.cont.outside.loop" ->
                when(
                        isInside("select") || isInside("loop"),
                        "This is inside a lambda, which break and continue cannot leave. In loop(stop -> ...), stop.run()"
                                + " makes this round the last, and return ends the lambda.");
            case "compiler.err.except.never.thrown.in.try" ->
                when(
                        code.hasAt(position, "catch\\s*\\(\\s*InterruptedException"),
                        "csp's waits, its Semaphore's among them, never throw InterruptedException, so they need no such"
                                + " catch. A process that is cancelled gets Cancelled, which is unchecked.");
            case "compiler.err.ref.ambiguous" ->
                when(
                        code.nameAt(position).equals("Semaphore"),
                        "csp and the JDK each have a Semaphore. Choose one with import csp.Semaphore; or"
                                + " import java.util.concurrent.Semaphore;");
            default -> Optional.empty();
        };
    }

    /** The blame falls on a whole select, or on an argument of a call. */
    private Optional<String> forWrongType() {
        if (start < position
                && code.nameAt(start).equals("select")
                && code.nameBefore(position).equals("select")) {
            return forCall(start);
        }
        List<Integer> calls = code.callsAround(start);
        if (start < position && CASES.contains(code.nameBefore(position))) {
            return forCall(code.startOfNameBefore(position));
        }
        boolean isArgument = code.before(start) == '(' || code.before(start) == ',';
        return isArgument && !calls.isEmpty() ? forCall(calls.getFirst()) : Optional.empty();
    }

    /** The index is that of the callee's name, or of the dot or the {@code new} before it. */
    private Optional<String> forCall(int index) {
        String name = code.nameAt(index);
        if (code.hasAt(index, "new\\s") || code.nameBefore(index).equals("new")) {
            return when(name.equals("Semaphore") && isCsps(name), SEMAPHORE)
                    .or(() -> when(
                            name.equals("Chan") && isCsps(name),
                            "Make a channel with Chan.unbuffered() or Chan.buffered(capacity)."));
        }
        if (code.hasAt(index, "\\.") || code.before(index) == '.') {
            int dot = code.hasAt(index, "\\.") ? index : index - 1;
            if (name.equals("then") && isInside("select")) {
                return Optional.of("After onReceive(channel), write then(value -> ...). After any other case, write"
                        + " then(() -> ...). All the cases of a select must give the same type.");
            }
            return code.nameBefore(dot).equals("Csp") ? Optional.ofNullable(USAGE.get(name)) : forMethod(dot);
        }
        return Optional.ofNullable(USAGE.get(name)).filter(_ -> !declaresMethod(name));
    }

    private Optional<String> forMethod(int dot) {
        String variable = code.nameBefore(dot);
        List<String> fitting = METHODS.stream()
                .filter(type -> variable.matches("\\w+") && isCsps(type.getKey()) && isA(type.getKey(), variable))
                .map(Map.Entry::getValue)
                .toList();
        // With two variables of one name, the text does not say which is meant.
        return fitting.size() == 1 ? Optional.of(fitting.getFirst()) : Optional.empty();
    }

    private Optional<String> forUnknownFunction() {
        String name = code.nameAt(position);
        return when(
                isInside("loop") && code.has("\\bloop\\s*\\(\\s*" + name + "\\s*->"),
                name + " is a Runnable, not a method. Write " + name + ".run().");
    }

    private boolean isA(String type, String variable) {
        return code.has("\\b%s(<[^;=()]*?>)?\\s+%s\\b".formatted(type, variable))
                || code.has("\\bvar\\s+%s\\s*=\\s*(new\\s+)?%s\\b".formatted(variable, type));
    }

    private boolean isCsps(String type) {
        return !code.has("\\b(class|record|interface)\\s+" + type + "\\b")
                && !code.has("\\bjava\\.[\\w.]+\\." + type + "\\b");
    }

    private boolean declaresMethod(String name) {
        return code.has("\\b(?!return\\b|else\\b|yield\\b|do\\b)\\w+\\s+" + name + "\\s*\\(");
    }

    private boolean isInside(String call) {
        return code.callsAround(position).stream().map(code::nameAt).anyMatch(call::equals);
    }

    private boolean isInsideACase() {
        return CASES.stream().anyMatch(this::isInside);
    }

    private static Optional<String> when(boolean applies, String help) {
        return applies ? Optional.of(help) : Optional.empty();
    }
}
