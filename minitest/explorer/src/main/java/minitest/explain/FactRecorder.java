package minitest.explain;

import csp.Cancelled;
import csp.Feed;
import csp.actor.Actor;
import csp.flow.Source;
import csp.runtime.CspProcess;
import csp.runtime.Guard;
import csp.runtime.Op;
import csp.runtime.Scheduler;
import csp.runtime.Wait;
import java.util.ArrayList;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import minitest.execution.Action;
import minitest.execution.CollectionCall;
import minitest.execution.Execution;
import minitest.execution.ProcessState;
import minitest.explain.Fact.Verb;
import minitest.race.RaceDetector;
import minitest.runtime.SynchronizerCall;
import minitest.trace.Trace;
import minitest.verdict.UserLine;
import org.jspecify.annotations.Nullable;

/** Turns what happens in a recorded run into {@link Fact}s. It reads values, and runs none of the program's code. */
final class FactRecorder {
    private static final int MOST_PLAIN_FACTS = 5_000;

    private static final int MOST_OBJECTS = 20;
    private static final Set<String> DRAINING = Set.of("hasNext", "forEach", "forEachRemaining", "toList");

    /** Where one process stands. */
    static final class Context {
        @Nullable
        Frame frame;

        @Nullable
        Fact call;

        @Nullable
        Frame lastExit;

        @Nullable
        Fact origin;

        @Nullable
        Fact blocked;

        List<Fact> held = List.of();
    }

    final List<Fact> all = new ArrayList<>();

    @Nullable
    CollectionCall callUnderWay;

    /** The static field that holds each of some objects. Known once the run has ended. */
    final Map<Object, String> statics = new IdentityHashMap<>();

    private final Execution execution;
    private final TraceRecorder trace;
    private final boolean keepsStates;
    private final Map<ProcessState, Context> contexts = new IdentityHashMap<>();
    private final Set<Class<?>> classes = new LinkedHashSet<>();
    private final List<Object> receivers = new ArrayList<>();
    private @Nullable Fact writeUnderWay;
    private int plainFacts;

    FactRecorder(Execution execution, TraceRecorder trace, boolean keepsStates) {
        this.execution = execution;
        this.trace = trace;
        this.keepsStates = keepsStates;
    }

    History history() {
        joinTransfers();
        IntStream.range(0, all.size()).forEach(i -> all.get(i).index = i);
        return new History(
                all, statics, plainFacts < MOST_PLAIN_FACTS && all.stream().noneMatch(fact -> fact.verb == Verb.GAP));
    }

    Fact add(ProcessState process, Verb verb, String line) {
        finishWrite();
        keepFields();
        Context context = contextOf(process);
        // Asking for its name would give it a number.
        String who =
                process.isLibrarys() && !UserLine.isLearners(line) ? "the library" : execution.names.of(process.proc);
        Fact fact = new Fact(process, who, verb, line, execution.clock.elapsed());
        fact.move = trace.moves();
        fact.innermost = context.frame;
        fact.held = context.held;
        fact.frame = context.frame == null ? null : context.frame.outermost();
        fact.call = context.call != null ? context.call : context.origin;
        if (keepsStates && context.frame != null && fact.isLearners()) {
            Map<String, String> locals = new LinkedHashMap<>();
            context.frame
                    .variablesAt(fact.lineNumber())
                    .forEach((name, value) -> locals.put(name, trace.calls.show(value)));
            locals.remove("this");
            fact.locals = locals;
        }
        all.add(fact);
        return fact;
    }

    /** The step or the call as a fact. */
    Fact add(ProcessState process, Action action, String line) {
        Object awaitedSignal = action.op() == Op.UNLOCK ? StepWording.signalAwaitedBy(process) : null;
        Fact fact = add(process, awaitedSignal == null ? Verbs.of(action) : Verb.AWAIT, line);
        Object target = awaitedSignal == null ? action.target() : awaitedSignal;
        if (target != null) {
            fact.target = trace.calls.wholeOf(target);
            fact.name = () -> trace.calls.nameOf(target);
        }
        fact.operation = action instanceof Action.Call call ? call.operation() : null;
        fact.spurious = action.op() == Op.WAKE_SPURIOUSLY;
        fact.value = switch (action) {
            case Action.Step step -> step.value();
            case Action.Death death -> death.thrown();
            case Action.Call call -> fact.verb == Verb.SEND ? call.argument() : call.value();
            default -> null;
        };
        fact.shown = fact.is(Verb.SEND, Verb.RECEIVE) || (action instanceof Action.Call && fact.verb == Verb.READ)
                ? trace.calls.show(fact.value)
                : "";
        Context context = contextOf(process);
        Object lock = action.target() == null ? null : trace.calls.wholeOf(action.target());
        for (Frame frame = context.frame; frame != null && fact.verb == Verb.LOCK; frame = frame.caller) {
            frame.tookLock = true;
        }
        if (fact.is(Verb.LOCK, Verb.ACQUIRE)) {
            context.held = Stream.concat(context.held.stream(), Stream.of(fact)).toList();
        } else if (fact.is(Verb.UNLOCK, Verb.RELEASE) || awaitedSignal != null) {
            fact.released = lock;
            List<Fact> held = new ArrayList<>(context.held);
            held.reversed().stream()
                    .filter(hold -> hold.target == lock)
                    .limit(awaitedSignal == null ? 1 : held.size())
                    .toList()
                    .forEach(held::remove);
            context.held = held;
        }
        return fact;
    }

    void started(ProcessState child) {
        Site site = Site.here();
        Fact start = add(execution.running(), Verb.START, site.line());
        start.isIndirect = site.isInIo() || site.checksMethod().isPresent();
        start.starts = site.isIn(Actor.class, true) ? Actor.class : site.isIn(Feed.class, false) ? Feed.class : null;
        start.target = child;
        start.name = () -> execution.names.of(child.proc);
        // A thread's start has a row of its own.
        start.words = () -> child.isThread || child.isLibrarys() ? "" : "starts " + start.name();
        Context context = contextOf(child);
        context.origin = start.call;
        // A run's main process stands in for its caller.
        if (child.proc.role() == CspProcess.Role.MAIN) {
            start.verb = Verb.OTHER;
            context.frame = contextOf(start.process).frame;
        }
    }

    void blocks(ProcessState process, Wait wait, StackTraceElement[] stack) {
        WaitForGraph graph = new WaitForGraph(execution);
        Site site = Site.of(stack);
        Fact fact = add(process, Verb.BLOCK, site.line());
        String callee = site.checksMethod().orElse("");
        Blocking blocking = new Blocking(
                graph.opOf(wait),
                graph.offersOf(wait),
                wait.op() == Op.RECEIVE
                        && callee.isEmpty()
                        && !site.isInIo()
                        && site.inner().stream().anyMatch(frame -> DRAINING.contains(frame.getMethodName())),
                !callee.isEmpty(),
                site.isInIo());
        SynchronizerCall call = graph.callOf(wait);
        blocking.operation = call == null ? null : call.operation;
        blocking.holders = graph.holdersOf(wait);
        blocking.keepsTime = wait.keepsTime();
        blocking.callerLine = site.callerLine();
        blocking.limit = wait.deadline() == Scheduler.FOREVER || wait.op() == Op.SLEEP || wait.keepsTime()
                ? 0
                : wait.deadline() - execution.now();
        for (Frame frame = contextOf(process).frame; frame != null; frame = frame.caller) {
            blocking.inReach = Stream.concat(
                            blocking.inReach.stream(),
                            frame.variablesAt(0).values().stream().filter(Objects::nonNull))
                    .toList();
        }

        // A select with one case is a plain send or receive, with a time limit.
        Object target = blocking.offers.size() == 1 && wait.op() == Op.SELECT
                ? blocking.offers.getFirst().channel()
                : graph.lockOf(wait);
        fact.blocking = blocking;
        fact.target = target;
        fact.name = () -> trace.calls.nameOf(target);
        String words = (process.isLibrarys() && !fact.isLearners())
                        || wait.op() == Op.RUN
                        || wait.target() instanceof Guard
                ? ""
                : blocking.isInChecks && wait.op() == Op.SLEEP
                        ? "works"
                        : blocking.isForIo
                                ? "waits on its connection"
                                : site.isIn(Actor.class, true) && fact.isLearners() && wait.op() == Op.SELECT
                                        ? "waits for the answer to its ask"
                                        : graph.action(wait)
                                                + (blocking.limit > 0 && fact.isLearners() && !blocking.isInChecks
                                                        ? " for at most " + History.time(blocking.limit)
                                                        : "");
        fact.words = () -> words;
        contextOf(fact.process).blocked = fact;
    }

    void woke(ProcessState process) {
        Fact blocked = contextOf(process).blocked;
        if (blocked != null && blocked.blocking != null) {
            blocked.blocking.waker = execution.running();
        }
    }

    void resumed() {
        Context context = contextOf(execution.running());
        if (context.blocked != null && context.blocked.blocking != null) {
            context.blocked.blocking.until = execution.clock.elapsed();
        }
        context.blocked = null;
    }

    @Nullable
    Fact blockOf(ProcessState process) {
        return contextOf(process).blocked;
    }

    /** Just before a field or an element is used. A volatile one has had its step. */
    void accesses(Object owner, Object key, boolean writes, String line) {
        finishWrite();
        Fact fact = line.isEmpty()
                ? latest(step -> step.is(Verb.READ, Verb.WRITE))
                : addPlain(writes ? Verb.WRITE : Verb.READ, line);
        if (fact != null) {
            fact.target = owner;
            fact.key = key;
            fact.name = () -> StepWording.placeOf(new Action.Access(owner, key, writes), execution.names);
            fact.words = () -> (writes ? "writes " : "reads ")
                    + fact.name()
                    + (fact.shown.isEmpty() ? "" : (writes ? " = " : ": ") + fact.shown);
            if (writes) {
                writeUnderWay = fact;
            } else {
                readValue(fact);
            }
        }
    }

    /** A call on a collection or an atomic has returned. If that is thread-safe, it has had its step. */
    void called(CollectionCall call) {
        callUnderWay = null;
        Fact fact =
                call.tookStep() ? latest(step -> call.method().equals(step.value)) : addPlain(Verb.READ, call.line());
        if (fact != null) {
            describe(fact, call);
        }
    }

    private void describe(Fact fact, CollectionCall call) {
        fact.verb = call.overwrites() ? Verb.WRITE : call.writes() ? Verb.UPDATE : Verb.READ;
        if (!call.tookStep()) {
            fact.name = () -> trace.calls.nameOf(call.collection());
        }
        fact.target = call.collection();
        String arguments = call.arguments().stream().map(trace.calls::show).collect(Collectors.joining(", "));
        fact.key = call.isKeyed() ? trace.calls.show(call.arguments().getFirst()) : null;
        fact.method = call.method() + "(" + arguments + ")";
        fact.value = call.overwrites() && !call.arguments().isEmpty()
                ? call.arguments().getLast()
                : call.result();
        fact.shown = call.overwrites() || call.hasResult() ? trace.calls.show(fact.value) : "";
        String result = call.hasResult() && !call.overwrites() ? ": " + fact.shown : "";
        fact.words = () -> "calls " + fact.name() + "." + fact.method + result;
    }

    /** The value of a write is there only once the next thing happens. */
    void finishWrite() {
        Fact write = writeUnderWay;
        writeUnderWay = null;
        if (write != null) {
            readValue(write);
        }
    }

    /** The fact of one of a race's two accesses, which is made now if there is none. The later access is not carried out. */
    Fact racing(RacingAccess racing, Mark mark) {
        writeUnderWay =
                writeUnderWay != null && writeUnderWay.process == execution.running() && writeUnderWay == all.getLast()
                        ? null
                        : writeUnderWay;
        Action.Access access = racing.access();
        int at = Math.min(mark.facts, all.size());
        // A field's fact comes just before the access, and a call's when it returns.
        Fact fact = Stream.concat(
                        all.subList(Math.max(0, at - 1), at).stream()
                                .filter(one ->
                                        one.method.isEmpty() && access.key().equals(one.key)),
                        all.stream()
                                .skip(at)
                                .filter(one -> one.process == racing.process())
                                .limit(1)
                                .filter(one -> !one.method.isEmpty() && one.line.equals(racing.line())))
                .filter(one -> one.process == racing.process()
                        && one.target == access.owner()
                        && one.isAccess()
                        && one.row == null
                        && (one.writes() || !access.writes()))
                .findFirst()
                .orElseGet(() -> insert(at, racing, mark));
        fact.row = Trace.Kind.ACCESS;
        fact.isIndirect = mark.isInChecksCode;
        return fact;
    }

    private Fact insert(int at, RacingAccess racing, Mark mark) {
        Action.Access access = racing.access();
        Fact fact = add(racing.process(), access.writes() ? Verb.WRITE : Verb.READ, racing.line());
        all.add(at, all.removeLast());
        fact.who = execution.names.of(racing.process().proc);
        fact.move = mark.afterMove;
        fact.nanos = mark.nanos;
        fact.held = mark.context.held;
        fact.frame = mark.context.frame;
        fact.call = mark.context.call;
        fact.target = access.owner();
        fact.key = access.key() instanceof RaceDetector.Field
                        || access.owner().getClass().isArray()
                ? access.key()
                : null;
        fact.name = () -> StepWording.placeOf(access, execution.names);
        fact.words = () -> (access.writes() ? "writes " : "reads ") + fact.name();
        CollectionCall call = callUnderWay;
        if (call != null
                && call.collection() == access.owner()
                && racing.process() == execution.running()
                && fact.isLearners()
                && !mark.isInChecksCode) {
            describe(fact, call);
        }
        return fact;
    }

    Mark mark(String line) {
        Context context = contextOf(execution.running());
        Context now = new Context();
        now.held = context.held;
        now.frame = context.frame == null ? null : context.frame.outermost();
        now.call = context.call != null ? context.call : context.origin;
        return new Mark(all.size(), trace.moves(), execution.clock.elapsed(), now, UserLine.isInChecks(line));
    }

    void ended() {
        finishWrite();
        keepFields();
        for (Class<?> type : classes) {
            FieldValues.allOf(type).forEach((name, value) -> {
                if (value != null
                        && !(value instanceof Number || value instanceof String || value instanceof Boolean)) {
                    statics.put(value, name);
                }
            });
        }
    }

    /** A sender runs on before its receiver reports, but a reader expects the two halves of a transfer together. */
    private void joinTransfers() {
        int send = -1;
        for (int i = 0; i < all.size(); i++) {
            Fact fact = all.get(i);
            if (fact.verb == Verb.SEND) {
                send = i;
            } else if (fact.verb == Verb.RECEIVE
                    && send >= 0
                    && all.get(send).move == fact.move
                    && all.get(send).target == fact.target) {
                all.add(send + 1, all.remove(i));
                send = -1;
            }
        }
    }

    /** What the last fact left in the fields of the learner's classes and objects. */
    private void keepFields() {
        if (!keepsStates || all.isEmpty() || execution.isOver()) {
            return;
        }
        Map<String, String> fields = new LinkedHashMap<>();
        for (Object owner : Stream.concat(classes.stream(), receivers.stream()).toList()) {
            String prefix = owner instanceof Class<?> type ? type.getSimpleName() : execution.names.of(owner);
            FieldValues.allOf(owner).forEach((name, value) -> fields.put(prefix + "." + name, trace.calls.show(value)));
        }
        all.getLast().fields = fields;
    }

    // The learner's methods.

    boolean follows(Class<?> owner) {
        classes.add(owner);
        return !execution.isOver();
    }

    @Nullable
    Frame frame() {
        return contextOf(execution.running()).frame;
    }

    /** These take no step that would show what was called. */
    void reaches(CallSite site) {
        Fact fact = (site.isOnConnection() && CallSite.CLOSING.contains(site.method()))
                        || site.method().equals("link")
                ? addPlain(Verb.COMMAND, UserLine.here())
                : null;
        if (fact != null) {
            fact.value = site;
            fact.words = () -> "calls " + site.method() + "()";
        }
    }

    void entered(Frame frame) {
        Context context = contextOf(execution.running());
        context.frame = frame;
        Object self = keepsStates ? frame.variablesAt(0).get("this") : null;
        if (self != null
                && receivers.size() < MOST_OBJECTS
                && receivers.stream().noneMatch(known -> known == self)) {
            receivers.add(self);
        }
        Fact call = frame.caller == null
                        && !frame.method.isEmpty()
                        && !Set.of("equals", "hashCode", "toString").contains(frame.method)
                        && context.origin == null
                ? addPlain(Verb.CALL, UserLine.here())
                : null;
        if (call != null) {
            Map<String, @Nullable Object> parameters = frame.variablesAt(0);
            call.target = parameters.remove("this");
            call.method = parameters.values().stream()
                    .map(trace.calls::show)
                    .collect(Collectors.joining(", ", frame.method + "(", ")"));
            call.name = () -> frame.method + "()";
            call.value = new ArrayList<>(parameters.values());
            call.words = () -> "calls " + call.method;
            call.call = call;
            context.call = call;
        }
    }

    /** The result is the frame itself if the method has none. */
    void left(Frame frame, @Nullable Object result, @Nullable Throwable thrown) {
        if (execution.isOver()) {
            return;
        }
        Context context = contextOf(execution.running());
        Fact call = context.call != null && context.call.frame == frame ? context.call : null;
        if ((frame.caller == null || (thrown != null && !context.held.isEmpty()))
                && trace.isRecording()
                && plainFacts < MOST_PLAIN_FACTS) {
            // Where an exception left the method is not known, only where it began.
            String line = thrown == null ? UserLine.here() : UserLine.in(thrown.getStackTrace());
            frame.exitLine = line;
            frame.exitIndex = all.size();
            frame.thrown = thrown == null
                    ? ""
                    : thrown instanceof Cancelled
                            ? "a cancel"
                            : thrown.getClass().getPackageName().equals(Source.class.getPackageName())
                                    ? "its consumer's early stop"
                                    : trace.calls.show(thrown);
            context.lastExit = frame;
            if (call != null) {
                Fact fact = add(execution.running(), Verb.RETURN, line);
                fact.value = result == frame ? null : result;
                fact.shown = result == frame ? "" : trace.calls.show(thrown == null ? result : thrown);
                fact.name = call.name;
                fact.words = () ->
                        result == frame ? "returns from " + call.method : "gets " + fact.shown + " from " + call.method;
            }
        }
        if (call == null
                && frame.tookLock
                && !frame.method.isEmpty()
                && (result instanceof Collection<?> || result instanceof Map<?, ?>)) {
            Fact fact = addPlain(Verb.HAND_OUT, UserLine.here());
            if (fact != null) {
                fact.value = result;
                fact.name = () -> frame.method + "()";
                fact.words = () -> "gets " + trace.calls.nameOf(result) + " from " + fact.name();
            }
        }
        context.frame = frame.caller;
        context.call = call == null ? context.call : null;
    }

    void finished(ProcessState process) {
        Fact end = add(process, Verb.END, "");
        Frame last = contextOf(process).lastExit;
        end.words = () -> "ends";
        end.frame = last;
    }

    private @Nullable Fact addPlain(Verb verb, String line) {
        return !execution.isOver()
                        && trace.isRecording()
                        && plainFacts < MOST_PLAIN_FACTS
                        && UserLine.isLearners(line)
                        && ++plainFacts > 0
                ? add(execution.running(), verb, line)
                : null;
    }

    /** The running process's last step, if it is such a one and has not been given its values. */
    private @Nullable Fact latest(Predicate<Fact> wanted) {
        return all.reversed().stream()
                .limit(200)
                .filter(fact -> fact.process == execution.running()
                        && fact.row == Trace.Kind.STEP
                        && fact.key == null
                        && fact.method.isEmpty())
                .filter(wanted)
                .findFirst()
                .filter(_ -> trace.isRecording() && !execution.isOver())
                .orElse(null);
    }

    private void readValue(Fact access) {
        access.value = FieldValues.at(Objects.requireNonNull(access.target), Objects.requireNonNull(access.key));
        access.shown = trace.calls.show(access.value);
    }

    private Context contextOf(ProcessState process) {
        return contexts.computeIfAbsent(process, _ -> new Context());
    }
}
