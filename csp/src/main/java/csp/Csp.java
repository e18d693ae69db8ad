package csp;

import static java.util.Objects.requireNonNull;

import csp.runtime.CspProcess;
import csp.runtime.CspProcess.Role;
import csp.runtime.Op;
import csp.runtime.Scheduler;
import csp.runtime.Scope;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Processes, time and select. Import it with {@code import static csp.Csp.*}. */
public final class Csp {
    private Csp() {}

    /**
     * Runs the body as the main process, and returns when it and every process started from it have
     * ended. Timers end with it. If any process dies of an exception, the rest are cancelled.
     *
     * @throws DeadlockException if the main process can never move again, or locks form a cycle
     * @throws LeakException if the main process has finished and others can never move again
     * @throws ProcessFailedException if a process died; an unchecked exception of the main process is
     *     thrown as it is
     */
    public static void run(Body body) {
        Scope.run(requireNonNull(body));
    }

    public static void run(Runnable body) {
        run(asBody(body));
    }

    /** Starts a process in the current {@link #run}, and returns at once. */
    public static Proc go(Body body) {
        return start(Role.CHILD, null, body);
    }

    public static Proc go(Runnable body) {
        return go(asBody(body));
    }

    /** The same, with a name for reports. */
    public static Proc go(String name, Body body) {
        return start(Role.CHILD, name, body);
    }

    public static Proc go(String name, Runnable body) {
        return go(name, asBody(body));
    }

    /**
     * Starts a process whose failure leaves the others running. The failure is printed on standard
     * error and kept in {@link Proc#failure}.
     */
    public static Proc goIsolated(String name, Body body) {
        return start(Role.ISOLATED, name, body);
    }

    /** Waits for this long. Zero or less only gives others a turn. */
    public static void sleep(Duration duration) {
        if (!duration.isPositive()) {
            yieldNow();
            return;
        }
        CspProcess self = CspProcess.current();
        self.throwIfCancelled();
        self.startWaiting(Op.SLEEP, duration, self.deadlineAfter(duration), true)
                .await();
        self.scheduler().did(Op.SLEEP, duration, duration);
    }

    /** Gives other processes a turn. ({@code yield} is a reserved word in Java.) */
    public static void yieldNow() {
        CspProcess self = CspProcess.current();
        self.scheduler().step(Op.YIELD, self);
        self.throwIfCancelled();
        self.scheduler().did(Op.YIELD, self, null);
    }

    /** Whether this process has been cancelled: for a long computation that never blocks. */
    public static boolean isCancelled() {
        CspProcess self = CspProcess.current();
        self.scheduler().step(Op.QUERY, self);
        self.scheduler().did(Op.QUERY, self, "isCancelled");
        return self.isCancelled();
    }

    /** The time on the clock that {@link #sleep} and timeouts use. It never runs backwards. */
    public static Instant now() {
        Scheduler scheduler = CspProcess.current().scheduler();
        scheduler.step(Op.READ_CLOCK, scheduler);
        scheduler.did(Op.READ_CLOCK, scheduler, null);
        return Instant.EPOCH.plusNanos(scheduler.now());
    }

    /** A channel that gets the time once, after this long. Nobody has to receive it. An {@link Alarm} can be reset. */
    public static ReceiveChan<Instant> after(Duration duration) {
        Chan<Instant> alarm = Chan.buffered("after(" + brief(duration) + ")", 1);
        long deadline = CspProcess.current().deadlineAfter(duration);
        CspProcess.background("timer", () -> {
            CspProcess.current()
                    .startWaiting(Op.SLEEP, duration, deadline, true)
                    .await();
            alarm.send(Instant.EPOCH.plusNanos(deadline));
        });
        return alarm;
    }

    /**
     * Starts the action as a process of the current run after this long, unless it is called off. The run
     * does not wait for that time to come.
     */
    public static Reminder runAfter(Duration wait, Body action) {
        Reminder reminder = new Reminder(requireNonNull(action));
        reminder.reset(wait);
        return reminder;
    }

    /** Runs the job in a new process. The channel gets its one outcome, and is then closed. */
    public static <T extends @Nullable Object> ReceiveChan<Outcome<T>> perform(Callable<T> job) {
        return Jobs.<T>perform(job);
    }

    /** The same, but a job that takes longer than the limit is cancelled. */
    public static <T extends @Nullable Object> ReceiveChan<Outcome<T>> perform(Callable<T> job, Duration limit) {
        return Jobs.<T>perform(job, limit);
    }

    /**
     * The same, but the job is cancelled when the context is done, and not started if it is done already.
     * The outcome is then {@link Outcome.Failed}, with the context's {@link Context#cause}.
     */
    public static <T extends @Nullable Object> ReceiveChan<Outcome<T>> perform(Context context, Callable<T> job) {
        return Jobs.<T>perform(context, job);
    }

    /**
     * Runs the round again and again, until one has run the {@code stop} that it is given. That round is
     * still finished. It lets a case end the loop around its select:
     *
     * {@snippet :
     * loop(stop -> select(onReceive(orders, this::cook), onClosed(quit, stop)));
     * }
     */
    public static void loop(Consumer<Runnable> round) {
        new Loop().repeat(round);
    }

    /**
     * Waits until one of the cases can fire, fires that one alone, and returns what it yields. Among
     * several that are ready, each is as likely as the others.
     */
    @SafeVarargs
    @SuppressWarnings("varargs") // The array is only read.
    public static <R extends @Nullable Object> R select(Case<? extends R>... cases) {
        return new Select<R>(Arrays.asList(cases)).run();
    }

    /** The same, for cases that are put together at run time. */
    public static <R extends @Nullable Object> R select(List<? extends Case<? extends R>> cases) {
        return new Select<R>(cases).run();
    }

    /** A case that receives a value and passes it to the action. */
    public static <T> Case.ReceiveAction onReceive(ReceiveChan<T> channel, Consumer<? super T> action) {
        return onReceive(channel).thenDo(action);
    }

    /** A case that yields a value: {@code onReceive(channel).then(value -> result)}. */
    public static <T> Case.Arrival<T> onReceive(ReceiveChan<T> channel) {
        return new Case.Arrival<>(refuseNull(channel));
    }

    /** A case that sends the value and then runs the action. On a closed channel it throws. */
    public static <T> Case<@Nullable Void> onSend(SendChan<T> channel, T value, Runnable action) {
        return onSend(channel, value).thenDo(action);
    }

    /** A case that yields a value: {@code onSend(channel, value).then(() -> result)}. */
    public static <T> Case.Event onSend(SendChan<T> channel, T value) {
        Objects.requireNonNull(
                value,
                "a channel cannot carry null, and onSend needs a value even if when(false) switches the case off");
        return new Case.Event(new Case.Transfer(Op.SEND, (Chan<T>) refuseNull(channel), value));
    }

    /**
     * A case that fires once the channel is closed and drained, and never takes a value. If the select also
     * receives from that channel, this case fires where that one would throw. If the channel was closed with
     * {@link SendChan#fail}, it throws that failure.
     */
    public static Case<@Nullable Void> onClosed(ReceiveChan<?> channel, Runnable action) {
        return onClosed(channel).thenDo(action);
    }

    /** A case that yields a value: {@code onClosed(channel).then(() -> result)}. */
    public static Case.Event onClosed(ReceiveChan<?> channel) {
        return new Case.Event(new Case.Transfer(Op.FIND_CLOSED, Chan.behind(refuseNull(channel)), null));
    }

    /** A case that fires once the context is done. */
    public static Case<@Nullable Void> onDone(Context context, Runnable action) {
        return onClosed(context.done(), action);
    }

    /** A case that yields a value: {@code onDone(context).then(() -> result)}. */
    public static Case.Event onDone(Context context) {
        return onClosed(context.done());
    }

    /** A case that fires if no other has within this long of the select's start. */
    public static Case<@Nullable Void> onTimeout(Duration duration, Runnable action) {
        return onTimeout(duration).thenDo(action);
    }

    /** A case that yields a value: {@code onTimeout(duration).then(() -> result)}. */
    public static Case.Event onTimeout(Duration duration) {
        return new Case.Event(new Case.Timeout(requireNonNull(duration)));
    }

    /** A case that fires at once if no other is ready. */
    public static Case<@Nullable Void> otherwise(Runnable action) {
        return otherwise().thenDo(action);
    }

    /** A case that yields a value: {@code otherwise().then(() -> result)}. */
    public static Case.Event otherwise() {
        return new Case.Event(new Case.Otherwise());
    }

    /** For example "0.25s". */
    static String brief(Duration duration) {
        return duration.toString().substring(2).toLowerCase(Locale.ROOT);
    }

    private static Proc start(Role role, @Nullable String name, Body body) {
        return CspProcess.current().scope().start(role, name, requireNonNull(body));
    }

    private static Body asBody(Runnable body) {
        return body::run;
    }

    private static <C> C refuseNull(C channel) {
        return requireNonNull(channel, "a case needs a channel; switch it off with .when(false)");
    }
}
