package explorer;

import static csp.Csp.go;
import static csp.Csp.isCancelled;
import static csp.Csp.onClosed;
import static csp.Csp.onReceive;
import static csp.Csp.onSend;
import static csp.Csp.onTimeout;
import static csp.Csp.otherwise;
import static csp.Csp.run;
import static csp.Csp.select;
import static csp.Csp.sleep;
import static minitest.explore.Explore.elapsed;

import csp.Alarm;
import csp.Buffering;
import csp.Cancelled;
import csp.Case;
import csp.Chan;
import csp.Cond;
import csp.Context;
import csp.Csp;
import csp.Mutex;
import csp.Proc;
import csp.ProcessFailedException;
import csp.RWMutex;
import csp.Semaphore;
import csp.WaitGroup;
import csp.actor.Actor;
import csp.runtime.CspProcess;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import minitest.execution.Execution;
import minitest.explore.Journal;
import minitest.explore.Overlap;
import minitest.runtime.Fields;
import minitest.runtime.Monitors;
import minitest.runtime.Randomness;

/** A small concurrent program made from a seed. Its outcome is all that any of its processes saw. */
record RandomProgram(List<Buffering> buffers, List<List<Action>> processes) implements Supplier<String> {
    enum Kind {
        SEND,
        RECEIVE,
        CLOSE,
        TRY_SEND,
        TRY_RECEIVE,
        SIZE,
        SELECT,
        SELECT_OR_ELSE,
        SELECT_OR_TIME_OUT,
        SELECT_CLOSED,
        LOCKED,
        TRY_LOCKED,
        READ_LOCKED,
        AWAIT_SIGNAL,
        SIGNAL,
        SYNCHRONIZED,
        WAIT,
        NOTIFY,
        PERMIT,
        ADD,
        DONE,
        AWAIT,
        VOLATILE,
        PLAIN,
        ACQUIRE_RELEASE,
        JOURNAL,
        OVERLAP,
        HASH,
        SLEEP,
        SHORT_SLEEP,
        ALARM,
        CONTEXT,
        GO,
        BACKGROUND,
        RUN,
        JOIN,
        IS_ALIVE,
        CANCEL,
        IS_CANCELLED,
        SHRUG_OFF,
        THROW,
        ASK,
        CLOSE_ACTOR
    }

    /** An action may depend on the hash of what the one before it saw. */
    enum When {
        ALWAYS,
        IF_ODD,
        IF_EVEN
    }

    /** What {@code which} and {@code flag} pick, and whether there is use for a body, depends on the kind. */
    record Action(Kind kind, int which, boolean flag, List<Action> body, When when) {
        @Override
        public String toString() {
            return (when == When.ALWAYS ? "" : when + " ") + kind + "/" + which + (flag ? "+" : "")
                    + (body.isEmpty() ? "" : body);
        }
    }

    private static final List<Kind> WITH_BODY = List.of(
            Kind.LOCKED,
            Kind.TRY_LOCKED,
            Kind.READ_LOCKED,
            Kind.SYNCHRONIZED,
            Kind.PERMIT,
            Kind.OVERLAP,
            Kind.GO,
            Kind.BACKGROUND,
            Kind.RUN,
            Kind.SHRUG_OFF);

    /** Those that the reduction takes most liberties with, and those that can catch it out. */
    private static final List<Kind> FAVOURITES = List.of(
            Kind.CLOSE,
            Kind.LOCKED,
            Kind.DONE,
            Kind.AWAIT,
            Kind.JOURNAL,
            Kind.PLAIN,
            Kind.GO,
            Kind.RUN,
            Kind.JOIN,
            Kind.CANCEL,
            Kind.BACKGROUND,
            Kind.SLEEP);

    private static final List<Buffering> BUFFERS = List.of(
            Buffering.NONE,
            Buffering.NONE,
            Buffering.of(1),
            Buffering.of(1),
            Buffering.of(2),
            Buffering.UNBOUNDED,
            Buffering.sliding(1));

    /** Each program uses only a few kinds of action, so that they meet each other. */
    static RandomProgram from(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Kind> kinds = new ArrayList<>();
        if (random.nextInt(4) > 0) {
            kinds.addAll(List.of(Kind.SEND, Kind.RECEIVE, Kind.SEND, Kind.RECEIVE));
        }
        random.ints(2, 0, FAVOURITES.size()).forEach(i -> kinds.add(FAVOURITES.get(i)));
        random.ints(random.nextInt(4), 0, Kind.values().length).forEach(i -> kinds.add(Kind.values()[i]));
        return new RandomProgram(
                random.ints(2, 0, BUFFERS.size()).mapToObj(BUFFERS::get).toList(),
                Stream.generate(() -> actions(random, kinds, random.nextInt(1, 4), 2))
                        .limit(random.nextInt(2, 5))
                        .toList());
    }

    private static List<Action> actions(SplittableRandom random, List<Kind> kinds, int count, int depth) {
        return Stream.generate(() -> kinds.get(random.nextInt(kinds.size())))
                .limit(count)
                .map(kind -> new Action(
                        kind,
                        random.nextInt(4) / 3,
                        random.nextBoolean(),
                        WITH_BODY.contains(kind) && depth > 0
                                ? actions(random, kinds, random.nextInt(depth + 1), depth - 1)
                                : List.of(),
                        random.nextInt(3) > 0 ? When.ALWAYS : When.values()[random.nextInt(1, 3)]))
                .toList();
    }

    /** Whatever is still waiting after an hour is cancelled, so that being stuck is one more outcome. */
    @Override
    public String get() {
        World world = new World();
        Proc all = go(() -> world.attempt("all", () -> run(() -> world.start())));
        sleep(Duration.ofHours(1));
        String outcome = world.seen + " " + world.journal.entries() + " " + world.overlap.peak();
        all.cancel();
        return outcome;
    }

    @Override
    public String toString() {
        return buffers.stream().map(BUFFERS::indexOf).toList() + " " + processes;
    }

    private final class World {
        /** Each entry has one writer, so this is in no order of the schedule's. */
        final Map<String, Object> seen = new TreeMap<>();

        final Journal<String> journal = new Journal<>();
        final Overlap overlap = new Overlap();
        final List<Chan<String>> channels = List.of(Chan.with("a", buffers.get(0)), Chan.with("b", buffers.get(1)));
        final List<Mutex> mutexes = List.of(new Mutex("left"), new Mutex("right"));
        final Cond condition = new Cond(mutexes.getFirst());
        final RWMutex shared = new RWMutex();
        final Semaphore permits = new Semaphore(2);
        final WaitGroup group = new WaitGroup();
        final Alarm alarm = Alarm.stopped();
        final Context context = new Context();
        final List<Proc> started = new ArrayList<>();
        final List<Actor<Chan<String>>> actor = new ArrayList<>();
        final String[] volatiles = {"", ""};
        String released = "";

        void start() {
            if (uses(Kind.DONE)) {
                group.add(2);
            }
            if (uses(Kind.ASK) || uses(Kind.CLOSE_ACTOR)) {
                actor.add(Actor.spawn("actor", (_, reply) -> reply.send("answer")));
            }
            IntStream.range(0, processes.size())
                    .forEach(i -> started.add(go("p" + i, () -> perform("p" + i, processes.get(i)))));
        }

        private boolean uses(Kind kind) {
            return processes.toString().contains(kind + "/");
        }

        void attempt(String place, Runnable action) {
            try {
                action.run();
            } catch (ProcessFailedException failed) {
                seen.put(place + "!", failed.getCause().getMessage());
            } catch (RuntimeException refused) {
                seen.put(place + "!", refused.getClass().getSimpleName());
            }
        }

        private void perform(String name, List<Action> actions) {
            for (int i = 0; i < actions.size(); i++) {
                String place = name + "." + i;
                Action action = actions.get(i);
                int parity = String.valueOf(seen.get(name + "." + (i - 1))).hashCode() & 1;
                if (i > 0 && action.when == (parity == 0 ? When.IF_ODD : When.IF_EVEN)) {
                    continue;
                }
                if (action.kind == Kind.THROW) {
                    throw new IllegalStateException(place);
                }
                attempt(place, () -> seen.put(place, perform(place, action)));
            }
        }

        private Object perform(String place, Action action) {
            Chan<String> channel = channels.get(action.which);
            Mutex mutex = mutexes.get(action.which);
            Proc other = started.get((action.which + (action.flag ? 1 : 0)) % started.size());
            Runnable body = () -> perform(place, action.body);
            Duration pause = Duration.ofSeconds(1 + action.which);
            return switch (action.kind) {
                case SEND -> done(() -> channel.send(place));
                case RECEIVE -> channel.receiveOrEmpty();
                case CLOSE -> done(channel::close);
                case TRY_SEND -> channel.trySend(place);
                case TRY_RECEIVE -> channel.tryReceive();
                case SIZE -> channel.size();
                case SELECT ->
                    selectOr(place, action, otherwise().then(() -> "").when(false));
                case SELECT_OR_ELSE -> selectOr(place, action, otherwise().then(() -> "none"));
                case SELECT_OR_TIME_OUT ->
                    selectOr(
                            place,
                            action,
                            onTimeout(action.flag ? pause : Duration.ofNanos(5)).then(() -> "late"));
                case SELECT_CLOSED ->
                    select(
                            onClosed(channel).then(() -> "closed"),
                            onReceive(channels.get(1)).then(v -> v));
                case LOCKED -> done(() -> mutex.withLock(body));
                case TRY_LOCKED -> mutex.tryLock() && around(body, mutex::unlock);
                case READ_LOCKED -> done(action.flag ? () -> shared.withLock(body) : () -> shared.withReadLock(body));
                case AWAIT_SIGNAL -> done(() -> mutexes.getFirst().withLock(condition::await));
                case SIGNAL -> done(action.flag ? condition::signal : condition::signalAll);
                case SYNCHRONIZED -> inMonitor(body);
                case WAIT -> inMonitor(() -> waitFor(action.flag ? 1_000 : 0));
                case NOTIFY -> inMonitor(() -> Monitors.notify(this));
                case PERMIT ->
                    done(() -> permits.acquire(1 + action.which))
                            && around(body, () -> permits.release(1 + action.which));
                case ADD -> done(() -> group.add(action.flag ? 1 : -1));
                case DONE -> done(group::done);
                case AWAIT -> done(group::await);
                case VOLATILE -> useVolatile(place, action);
                case PLAIN -> done(() -> usePlain(action));
                case ACQUIRE_RELEASE -> useInStep(place, action.flag);
                case JOURNAL -> action.which == 0 ? done(() -> journal.add(place)) : journal.size();
                case OVERLAP -> done(overlap::begin) && around(body, overlap::end);
                case HASH -> Randomness.identityHash(this);
                case SLEEP -> done(() -> sleep(pause)) + " " + elapsed();
                case SHORT_SLEEP -> done(() -> sleep(Duration.ofNanos(action.flag ? 3 : 0))) + " " + elapsed();
                case ALARM ->
                    action.flag
                            ? alarm.reset(pause)
                            : selectOr(place, action, onReceive(alarm).then(Object::toString));
                case CONTEXT ->
                    action.flag
                            ? done(context::cancel)
                            : selectOr(place, action, Csp.onDone(context).then(() -> "done"));
                case GO -> done(() -> go(place, body));
                case BACKGROUND -> done(() -> CspProcess.background(place, body::run));
                case RUN -> done(() -> run(body));
                case JOIN -> done(other::join);
                case IS_ALIVE -> other.isAlive();
                case CANCEL -> done(other::cancel);
                case IS_CANCELLED -> isCancelled();
                case SHRUG_OFF -> survives(body);
                case ASK -> actor.getFirst().<String>ask(reply -> (Chan<String>) reply);
                case CLOSE_ACTOR -> done(() -> actor.getFirst().close(place));
                case THROW -> throw new AssertionError("it would be caught here");
            };
        }

        private String selectOr(String place, Action action, Case<String> last) {
            Chan<String> second = channels.get(1 - action.which);
            return select(
                    onReceive(channels.get(action.which)).then(value -> value),
                    action.flag
                            ? onSend(second, place).then(() -> "sent")
                            : onReceive(second).then(value -> value),
                    last);
        }

        private String useVolatile(String place, Action action) {
            if (action.flag) {
                Fields.writeVolatile(this, "World.volatile" + action.which);
                volatiles[action.which] = place;
            } else {
                Fields.readVolatile(this, "World.volatile" + action.which);
            }
            return volatiles[action.which];
        }

        private void usePlain(Action action) {
            if (action.flag) {
                Fields.write(this, "World.plain" + action.which, "");
            } else {
                Fields.read(this, "World.plain" + action.which, "");
            }
        }

        /** State that no step names, as inside the JDK's classes. */
        private String useInStep(String place, boolean writes) {
            Execution execution = Execution.current();
            execution.happensBefore.acquire(this);
            String before = released;
            if (writes) {
                released = place;
                execution.happensBefore.release(this);
            }
            return before;
        }

        private boolean inMonitor(Runnable body) {
            Monitors.enter(this);
            return around(body, () -> Monitors.exit(this));
        }

        private void waitFor(int millis) {
            try {
                Monitors.wait(this, millis);
            } catch (InterruptedException cancelled) {
                throw new Cancelled();
            }
        }
    }

    private static boolean done(Runnable action) {
        action.run();
        return true;
    }

    private static boolean around(Runnable body, Runnable after) {
        try {
            return done(body);
        } finally {
            after.run();
        }
    }

    private static boolean survives(Runnable body) {
        try {
            return done(body);
        } catch (Cancelled shruggedOff) {
            return false;
        }
    }
}
