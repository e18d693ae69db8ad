package minitest.dpor;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.stream.IntStream;
import minitest.dpor.CausalOrder.Race;
import minitest.dpor.Event.Use;
import minitest.execution.Choice;
import minitest.execution.Strategy;
import minitest.search.Proof;
import org.jspecify.annotations.Nullable;

/**
 * Covers every schedule by trying one of each kind: those that differ only in the order of events
 * that do not conflict come to the same. This is dynamic partial-order reduction with source sets and
 * sleep sets (Abdulla, Aronis, Jonsson and Sagonas, "Optimal Dynamic Partial Order Reduction", 2014).
 *
 * <p>After each run, every pair of {@link Race} leaves a backtrack point: another option to take at the fork
 * where the first of them moved. The earliest fork goes first, and the rest of its run is random. So the runs are
 * a fair sample too, and a program with too many kinds soon has more backtrack points than there are runs left.
 */
public final class SourceSetDpor implements Proof {
    /** A choice with several options. */
    private static final class Fork {
        final @Nullable Option after;

        /** The process behind each option; empty if the choice is not of a mover. */
        final List<Integer> movers;

        /** Null where no run need go. */
        final @Nullable Option[] options;

        /** Moves that need not be made from here, since runs that made them earlier cover what would follow. */
        final List<Option> asleep;

        final List<Option> taken = new ArrayList<>();

        /** For a choice in the course of a move: that move, if it was itself a choice. */
        final @Nullable Option within;

        /** The index of the move that this choice begins or is part of. */
        final int event;

        final int thingsKnown;

        Fork(Walk walk, Choice choice) {
            after = walk.last;
            movers = choice.kind() == Choice.Kind.PROCESS
                    ? IntStream.range(0, choice.count())
                            .mapToObj(choice::process)
                            .toList()
                    : List.of();
            options = new Option[choice.count()];
            asleep = walk.asleep;
            within = walk.move;
            event = walk.settled;
            thingsKnown = walk.events.things();
        }
    }

    private static final class Option {
        final Fork fork;
        final int number;

        /** For a move, what it touches, whichever way the choices within it go. */
        final Set<Use> uses = new LinkedHashSet<>();

        final List<Option> variants = new ArrayList<>(0);
        boolean isTaken;

        Option(Fork fork, int number) {
            this.fork = fork;
            this.number = number;
            fork.options[number] = this;
        }

        int mover() {
            return fork.movers.get(number);
        }

        /** Things that were first met after the fork have other numbers in other runs, so any of a type may be one. */
        boolean conflictsWith(Event event) {
            for (Use theirs : event.uses) {
                for (Use ours : uses) {
                    boolean same = ours.thing() < fork.thingsKnown
                            ? ours.thing() == theirs.thing()
                            : theirs.thing() >= fork.thingsKnown && ours.type() == theirs.type();
                    if (same && ours.how().conflictsWith(theirs.how())) {
                        return true;
                    }
                }
            }
            return event.forestalled.contains(mover());
        }
    }

    /** One run: back to a backtrack point, and on from there. */
    private final class Walk implements Strategy {
        final EventLog events = new EventLog(commutativity);
        final Strategy wishes;
        final Deque<Option> route = new ArrayDeque<>();

        /** For each move, the fork at which it was picked. The first is the start of the run. */
        final List<@Nullable Fork> forks = new ArrayList<>();

        final int firstNewEvent;
        List<Option> asleep = List.of();

        @Nullable
        Option last;

        @Nullable
        Option move;

        /** The events before this one have been compared with the sleepers. */
        int settled;

        /** Where every move was asleep, so that the rest of the run is nothing new. */
        int stale = Integer.MAX_VALUE;

        Walk(Strategy wishes, @Nullable Option backtrackPoint) {
            this.wishes = wishes;
            this.firstNewEvent = backtrackPoint == null ? 0 : backtrackPoint.fork.event;
            forks.add(null);
            for (Option option = backtrackPoint; option != null; option = option.fork.after) {
                route.push(option);
            }
        }

        @Override
        public EventLog events() {
            return events;
        }

        @Override
        public int pick(Choice choice) {
            int wish = wishes.pick(choice);
            if (givenUp || stale != Integer.MAX_VALUE) {
                return wish;
            }
            boolean ofMover = choice.kind() == Choice.Kind.PROCESS;
            if (ofMover) {
                settle();
            }
            if (!route.isEmpty()) {
                return choice.count() == 1 ? pass(ofMover) : retrace(choice);
            }
            for (int i = 0; i < choice.count(); i++) {
                int option = (wish + i) % choice.count();
                if (!ofMover || !isAsleep(asleep, choice.process(option))) {
                    return choice.count() == 1 ? pass(ofMover) : branch(choice, option);
                }
            }
            stale = settled;
            return wish;
        }

        /** The latest move is complete. */
        void settle() {
            List<Event> fresh = events.all.subList(settled, events.all.size());
            if (route.isEmpty() && !fresh.isEmpty()) {
                if (move != null) {
                    move.uses.addAll(fresh.getFirst().uses);
                }
                if (!asleep.isEmpty()) {
                    asleep = asleep.stream()
                            .filter(sleeper -> fresh.stream().noneMatch(sleeper::conflictsWith))
                            .toList();
                }
            }
            move = null;
            settled = events.all.size();
        }

        private int pass(boolean ofMover) {
            if (ofMover) {
                forks.add(null);
            }
            return 0;
        }

        private int retrace(Choice choice) {
            Option option = route.pop();
            if (option.fork.options.length != choice.count() || option.fork.event != settled) {
                // The program is not ruled by our choices alone.
                givenUp = true;
                return choice.usual();
            }
            return take(option);
        }

        private int branch(Choice choice, int number) {
            if (choice.kind() != Choice.Kind.PROCESS && choice.count() > runsLeft) {
                givenUp = true;
                return number;
            }
            Fork fork = new Fork(this, choice);
            for (int other = 0; other < choice.count() && fork.movers.isEmpty(); other++) {
                if (other != number) {
                    Option variant = addBacktrackPoint(fork, other);
                    if (move != null) {
                        move.variants.add(variant);
                    }
                }
            }
            return take(new Option(fork, number));
        }

        private int take(Option option) {
            Fork fork = option.fork;
            last = option;
            move = fork.movers.isEmpty() ? fork.within : option;
            if (!fork.movers.isEmpty()) {
                forks.add(fork);
            }
            if (!option.isTaken) {
                option.isTaken = true;
                asleep = new ArrayList<>(fork.asleep);
                if (!fork.movers.isEmpty()) {
                    asleep.addAll(fork.taken);
                    fork.taken.add(option);
                }
            }
            return option.number;
        }
    }

    private static final int RUNS_AVERAGED = 32;

    private final Commutativity commutativity = new Commutativity();
    private final Queue<Option> backtrackPoints =
            new PriorityQueue<>(Comparator.comparingInt(backtrackPoint -> backtrackPoint.fork.event));
    private @Nullable Walk walk;
    private int runsLeft;
    private double newPointsPerRun;
    private boolean begun;
    private boolean givenUp;

    public SourceSetDpor(int mostRuns) {
        this.runsLeft = mostRuns;
    }

    @Override
    public boolean isComplete() {
        return begun && !givenUp && backtrackPoints.isEmpty();
    }

    @Override
    public boolean isWithinReach() {
        return !givenUp;
    }

    @Override
    public Strategy steer(Strategy strategy) {
        walk = new Walk(strategy, begun ? nextBacktrackPoint() : null);
        return walk;
    }

    @Override
    public void finish(boolean thorough) {
        Walk done = requireNonNull(walk);
        runsLeft--;
        givenUp |= !thorough || !done.route.isEmpty();
        begun = true;
        int pointsBefore = backtrackPoints.size();
        if (!givenUp && done.last != null) {
            learnFrom(done);
        }
        newPointsPerRun += (Math.max(0, backtrackPoints.size() - pointsBefore) - newPointsPerRun) / RUNS_AVERAGED;
        // Those that are waiting will leave backtrack points of their own, if only half as many as runs have of late.
        givenUp |= backtrackPoints.size() * Math.max(1, newPointsPerRun / 2) > runsLeft;
    }

    private void learnFrom(Walk done) {
        EventLog events = done.events;
        if (events.isFull() || !CausalOrder.isAffordable(events.all)) {
            givenUp = true;
            return;
        }
        done.settle();
        List<Event> telling = events.all.subList(0, Math.min(done.stale, events.all.size()));
        CausalOrder order = new CausalOrder(telling, done.firstNewEvent);
        for (Race pair : order.races) {
            events.blame(pair.first());
            events.blame(pair.second());
        }
        if (commutativity.tighten(events)) {
            backtrackPoints.clear();
            begun = false;
            return;
        }
        order.races.forEach(pair -> requireOneOf(order.initials(pair), done.forks.get(pair.first().move)));
        for (Event event : telling.subList(done.firstNewEvent, telling.size())) {
            Fork fork = done.forks.get(event.move);
            event.forestalled.stream()
                    .filter(mover -> fork != null && fork.movers.contains(mover))
                    .forEach(mover -> requireOneOf(List.of(mover), fork));
        }
    }

    private void requireOneOf(List<Integer> movers, @Nullable Fork fork) {
        if (fork == null || movers.isEmpty() || !fork.movers.containsAll(movers)) {
            // Something that the events do not show has ordered these two, so they cannot be trusted.
            givenUp = true;
            return;
        }
        // What a move touches can depend on what came before, so a sleeper cannot stand in for the others.
        List<Integer> options = movers.stream()
                .filter(mover -> !isAsleep(fork.asleep, mover))
                .map(fork.movers::indexOf)
                .toList();
        if (!options.isEmpty() && options.stream().allMatch(option -> fork.options[option] == null)) {
            addBacktrackPoint(fork, options.getLast());
        }
    }

    private Option addBacktrackPoint(Fork fork, int number) {
        Option backtrackPoint = new Option(fork, number);
        backtrackPoints.add(backtrackPoint);
        return backtrackPoint;
    }

    /** A move may be put to sleep only when all that it can touch is known, so its variants go first. */
    private Option nextBacktrackPoint() {
        Option drawn = backtrackPoints.element();
        Option backtrackPoint = drawn.fork.taken.stream()
                .flatMap(move -> move.variants.stream())
                .filter(variant -> !variant.isTaken)
                .findFirst()
                .orElse(drawn);
        backtrackPoints.remove(backtrackPoint);
        return backtrackPoint;
    }

    private static boolean isAsleep(List<Option> asleep, int mover) {
        for (Option sleeper : asleep) {
            if (sleeper.mover() == mover) {
                return true;
            }
        }
        return false;
    }
}
