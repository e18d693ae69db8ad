package csp.runtime;

import static java.util.stream.Collectors.joining;

import csp.DeadlockException;
import csp.LeakException;
import csp.StuckException;
import csp.StuckException.Blocked;
import csp.runtime.CspProcess.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Processes that wait for each other, or for nobody: a deadlock or a leak, ready to report. */
public final class Hang {
    /** A report names this many processes, and counts the rest. */
    private static final int MOST_LISTED = 20;

    private static final int MOST_HOLDERS = 3;

    private final List<Wait> waits;
    private final Scope scope;
    private final boolean cycle;
    private final boolean leak;

    private Hang(List<Wait> waits, Scope scope, boolean cycle, boolean leak) {
        this.leak = leak;
        this.waits = waits;
        this.scope = scope;
        this.cycle = cycle;
    }

    /** Each wait is for the next one's process; the first is the one that closed the cycle. */
    static Hang ofCycle(List<Wait> cycle) {
        return new Hang(cycle, cycle.getFirst().proc().scope(), true, false);
    }

    /** A plain thread's wait, with the processes started outside any run that might have ended it. */
    static @Nullable Hang ofGuest(Wait guest) {
        List<Wait> waits = new ArrayList<>(List.of(guest));
        return collect(Scope.OUTSIDE, waits) == null ? null : new Hang(waits, Scope.OUTSIDE, false, false);
    }

    /** The hang of this scope and those within it, or null if any of their processes can move. */
    public static @Nullable Hang of(Scope root) {
        List<Wait> waits = new ArrayList<>();
        Scope innermost = collect(root, waits);
        if (innermost == null || waits.isEmpty()) {
            return null;
        }
        // A run within a run leaks by itself only if nobody outside it is stuck as well.
        boolean contained = waits.stream()
                .map(Wait::proc)
                .allMatch(proc -> proc.scope() == innermost || proc.role() == Role.BACKGROUND);
        return new Hang(waits, innermost, false, !(contained ? innermost : root).mainLives());
    }

    private static @Nullable Scope collect(Scope scope, List<Wait> waits) {
        if (!scope.all(proc -> proc.stuckIn() != null)) {
            return null;
        }
        Scope innermost = scope;
        for (CspProcess proc : scope.living()) {
            Wait wait = proc.stuckIn();
            if (wait == null) {
                return null;
            } else if (wait.target() instanceof Scope inner) {
                innermost = collect(inner, waits);
                if (innermost == null) {
                    return null;
                }
            } else {
                waits.add(wait);
            }
        }
        return innermost;
    }

    /** Whether each wait is for a lock that the next one's process holds. */
    public boolean isCycle() {
        return cycle;
    }

    /** A leak leaves processes behind a main process that has finished. */
    public boolean isLeak() {
        return leak;
    }

    /** The library's own processes are no part of a leak, since they would end with the others. */
    public List<Wait> waits() {
        return waits.stream()
                .filter(wait -> !leak || wait.proc().role() != Role.BACKGROUND)
                .toList();
    }

    /** One sentence on what has happened, for a report that lists these of the waits. */
    public String summary(List<Wait> listed, Names names) {
        if (cycle && waits.size() == 1) {
            Wait only = waits.getFirst();
            return "%s waits for %s, which it holds itself.".formatted(names.of(only.proc()), names.of(only.target()));
        }
        if (cycle) {
            return round(waits, names);
        }
        int count = waits().size();
        if (isLeak()) {
            return "main has finished, but %s wait forever."
                    .formatted(count == 1 ? "1 process will" : count + " processes will");
        }
        return listed.size() == 1
                ? names.of(listed.getFirst().proc()) + " is waiting, and nobody is left to wake it."
                : "Every process is waiting, so none can wake another.";
    }

    /** For example "ann waits for bob, who waits for ann." */
    public static String round(List<Wait> cycle, Names names) {
        String first = names.of(cycle.getFirst().proc());
        return cycle.stream()
                .skip(1)
                .map(wait -> names.of(wait.proc()) + ", who waits for ")
                .collect(joining("", first + " waits for ", first + "."));
    }

    /** What follows a wait for a lock, to say who has it: " (behind ann and bob)", or nothing. */
    public static String behind(Stream<CspProcess> holders, Names names, boolean tellsOfEnds) {
        String all = holders.limit(MOST_HOLDERS)
                .map(holder -> names.of(holder) + (tellsOfEnds && holder.hasEnded() ? ", who has ended" : ""))
                .collect(joining(" and "));
        return all.isEmpty() ? "" : " (behind " + all + ")";
    }

    /** Whether every wait is still as it was when this hang was found. */
    boolean persists() {
        return waits.stream().allMatch(Wait::isStuck);
    }

    /** Gets the processes moving again, towards an exception from their {@code run}. */
    void breakUp() {
        if (scope == Scope.OUTSIDE) {
            waits.getFirst().end(toException());
        } else if (scope.failure() == null) {
            scope.fail(toException());
        } else {
            // Already cancelled, and stuck again while winding up.
            waits.stream().filter(wait -> wait.proc().scope() == scope).forEach(Wait::abandon);
        }
    }

    private StuckException toException() {
        Names names = new Names();
        List<Wait> all = waits();
        List<Blocked> shown = all.stream()
                .limit(MOST_LISTED)
                .map(wait -> blocked(wait, names))
                .toList();
        return isLeak()
                ? new LeakException(summary(all, names), shown, all.size())
                : new DeadlockException(summary(all, names), shown, all.size());
    }

    private static Blocked blocked(Wait wait, Names names) {
        Thread thread = wait.proc().thread();
        String line = thread == null ? "" : SourceLine.in(thread.getStackTrace());
        String who = names.of(wait.proc());
        String behind = behind(Synchronizer.holdersOf(wait).stream(), names, true);
        return new Blocked(who, wait.describe(names) + behind, line);
    }
}
