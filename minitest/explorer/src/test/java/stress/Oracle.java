package stress;

import module java.base;
import minitest.verdict.Verdict;
import stress.IsolatedExplorer.Result;

/** Judges what the explorer says of a program, by how the program was made and by what it does on real threads. */
final class Oracle {
    enum Ruling {
        /** Every outcome and every hang that was seen live had been explored. */
        AGREED,
        /** The explorer found a deadlock that the program may have, and so did not get to the other outcomes. */
        DEADLOCK,
        RACE,
        DOUBTED,
        SAMPLED,
        MISSED_OUTCOME,
        MISSED_HANG,
        FALSE_ALARM;

        boolean isFault() {
            return this == MISSED_OUTCOME || this == MISSED_HANG || this == FALSE_ALARM;
        }
    }

    /** @param liveOutcomes how many different ones were seen, and found among those explored */
    record Judgement(Ruling ruling, int liveOutcomes, String evidence) {}

    /** A live run ends early at a hang, and at what only looked like one. */
    private static final int MOST_RUNS = 20;

    private static final int MOST_HANGS = 3;
    private static final int MOST_ABANDONED_THREADS = 1_000;

    private final IsolatedExplorer explorer = new IsolatedExplorer();
    private final List<ThreadGroup> abandoned = new ArrayList<>();
    private final Duration liveTime;

    /** The time limits only how much is seen. */
    Oracle(Duration liveTime) {
        this.liveTime = liveTime;
    }

    /** Threads that are deadlocked on monitors stay until the JVM ends. */
    boolean hasRoomForMore() {
        abandoned.removeIf(group -> group.activeCount() == 0);
        return abandoned.stream().mapToInt(ThreadGroup::activeCount).sum() < MOST_ABANDONED_THREADS;
    }

    Judgement judge(Compiled compiled, Source source) throws Exception {
        Result result = explorer.explore(compiled, source, false);
        if (result.verdict() == Verdict.DEADLOCK && source.mayHang()) {
            // A deadlock ends a search. If the main thread gives up instead, it is one outcome among the others.
            result = explorer.explore(compiled, source, true);
        }
        Ruling ruling = switch (result.verdict()) {
            case PASSED -> result.exhaustive() ? Ruling.AGREED : result.doubted() ? Ruling.DOUBTED : Ruling.SAMPLED;
            case DEADLOCK -> source.mayHang() ? Ruling.DEADLOCK : Ruling.FALSE_ALARM;
            case RACE -> source.mayRace() ? Ruling.RACE : Ruling.FALSE_ALARM;
            default -> Ruling.FALSE_ALARM;
        };
        return ruling == Ruling.AGREED
                ? compare(compiled.constructorOf(source), source, result)
                : new Judgement(ruling, 0, source.text() + result.report());
    }

    /** Takes calls out of a program for as long as it gets the same ruling. */
    Judgement shrink(Source source, Judgement fault) throws Exception {
        List<Source> smaller = source.smaller();
        Compiled compiled = new Compiled(smaller);
        for (Source candidate : smaller) {
            Judgement judgement = judge(compiled, candidate);
            if (judgement.ruling() == fault.ruling()) return shrink(candidate, judgement);
        }
        return fault;
    }

    private Judgement compare(Callable<Program<?>> constructor, Source source, Result result)
            throws InterruptedException {
        Set<String> seen = new TreeSet<>();
        int hangs = 0;
        for (int run = 0; run < MOST_RUNS && hangs < MOST_HANGS; run++) {
            LiveRun live =
                    new LiveRun(source, constructor, liveTime, source.name().hashCode() + run);
            try {
                live.run();
                seen.addAll(live.outcomes());
                if (!result.outcomes().containsAll(seen)) {
                    seen.removeAll(result.outcomes());
                    return missed(Ruling.MISSED_OUTCOME, seen, source, result);
                }
                Optional<String> hang = live.hang();
                if (hang.isEmpty()) {
                    break;
                }
                if (result.outcomes().contains(hang.get())) {
                    seen.add(hang.get());
                    hangs++;
                } else if (live.confirmsHang()) {
                    return missed(Ruling.MISSED_HANG, Set.of(hang.get()), source, result);
                }
            } finally {
                abandoned.add(live.abandon());
            }
        }
        return new Judgement(Ruling.AGREED, seen.size(), source.text() + result.report());
    }

    private static Judgement missed(Ruling ruling, Set<String> live, Source source, Result result) {
        return new Judgement(ruling, 0, """
                %sSeen live (each thread's results, then the final state):
                %sExplored: %s
                %s""".formatted(
                        source.text(),
                        String.join("\n", live).indent(4),
                        result.report().strip(),
                        String.join("\n", result.outcomes()).indent(4)));
    }
}
