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
import minitest.dpor.Event.Use;
import minitest.dpor.EventOrder.Race;
import minitest.execution.Choice;
import minitest.execution.Strategy;
import minitest.search.Proof;
import org.jspecify.annotations.Nullable;

/**
 * Covers every schedule by trying one of each equivalence class: those that differ only in the order of independent
 * events come to the same. This is Source-DPOR with sleep sets (Abdulla, Aronis, Jonsson and Sagonas, "Optimal Dynamic
 * Partial Order Reduction", 2014).
 *
 * <p>After each run, every {@link Race} adds one of its initials to the backtrack set of the point at which its first
 * event was chosen. Unlike the paper's depth-first search, this goes back to the earliest point first, and the rest of
 * that run is random. So the runs are a fair sample too, and a program with too many classes soon has more backtrack
 * points than there are runs left.
 */
public final class SourceSetDpor implements Proof {
    /** A choice with several options. */
    private static final class ChoicePoint {
        final @Nullable Option after;

        /** The process behind each option; empty if the choice is not of a mover. */
        final List<Integer> movers;

        /** The backtrack set: null where no run need go. */
        final @Nullable Option[] options;

        /** Moves that need not be made from here, since runs that made them earlier cover what would follow. */
        final List<Option> sleepSet;

        final List<Option> taken = new ArrayList<>();

        /** For a choice in the course of a move: that move, if it was itself a choice. */
        final @Nullable Option within;

        /** The index of the move that this choice begins or is part of. */
        final int event;

        final int thingsKnown;

        ChoicePoint(SteeredRun run, Choice choice) {
            after = run.last;
            movers = choice.kind() == Choice.Kind.PROCESS
                    ? IntStream.range(0, choice.count())
                            .mapToObj(choice::process)
                            .toList()
                    : List.of();
            options = new Option[choice.count()];
            sleepSet = run.sleepSet;
            within = run.move;
            event = run.settled;
            thingsKnown = run.events.things();
        }
    }

    private static final class Option {
        final ChoicePoint point;
        final int number;

        /** For a move, what it touches, whichever way the choices within it go. */
        final Set<Use> uses = new LinkedHashSet<>();

        final List<Option> variants = new ArrayList<>(0);
        boolean isTaken;

        Option(ChoicePoint point, int number) {
            this.point = point;
            this.number = number;
            point.options[number] = this;
        }

        int mover() {
            return point.movers.get(number);
        }

        /** Things that were first met after the point have other numbers in other runs, so any of a type may be one. */
        boolean dependsOn(Event event) {
            for (Use theirs : event.uses) {
                for (Use ours : uses) {
                    boolean same = ours.thing() < point.thingsKnown
                            ? ours.thing() == theirs.thing()
                            : theirs.thing() >= point.thingsKnown && ours.type() == theirs.type();
                    if (same && ours.how().dependsOn(theirs.how())) {
                        return true;
                    }
                }
            }
            return event.disabled.contains(mover());
        }
    }

    /** One run: back to a backtrack point, and on from there. */
    private final class SteeredRun implements Strategy {
        final EventLog events = new EventLog(commutativity);
        final Strategy preferred;
        final Deque<Option> prefix = new ArrayDeque<>();

        /** For each move, the point at which it was picked. The first is the start of the run. */
        final List<@Nullable ChoicePoint> points = new ArrayList<>();

        final int firstNewEvent;
        List<Option> sleepSet = List.of();

        @Nullable
        Option last;

        @Nullable
        Option move;

        /** The events before this one have been compared with the sleep set. */
        int settled;

        /** Where the run was sleep-set blocked: every move was asleep, so the rest of the run is nothing new. */
        int blockedAt = Integer.MAX_VALUE;

        SteeredRun(Strategy preferred, @Nullable Option backtrackPoint) {
            this.preferred = preferred;
            this.firstNewEvent = backtrackPoint == null ? 0 : backtrackPoint.point.event;
            points.add(null);
            for (Option option = backtrackPoint; option != null; option = option.point.after) {
                prefix.push(option);
            }
        }

        @Override
        public EventLog events() {
            return events;
        }

        @Override
        public int pick(Choice choice) {
            int preference = preferred.pick(choice);
            if (givenUp || blockedAt != Integer.MAX_VALUE) {
                return preference;
            }
            boolean ofMover = choice.kind() == Choice.Kind.PROCESS;
            if (ofMover) {
                settle();
            }
            if (!prefix.isEmpty()) {
                return choice.count() == 1 ? pass(ofMover) : retrace(choice);
            }
            for (int i = 0; i < choice.count(); i++) {
                int option = (preference + i) % choice.count();
                if (!ofMover || !isAsleep(sleepSet, choice.process(option))) {
                    return choice.count() == 1 ? pass(ofMover) : branch(choice, option);
                }
            }
            blockedAt = settled;
            return preference;
        }

        /** The latest move is complete. */
        void settle() {
            List<Event> fresh = events.all.subList(settled, events.all.size());
            if (prefix.isEmpty() && !fresh.isEmpty()) {
                if (move != null) {
                    move.uses.addAll(fresh.getFirst().uses);
                }
                if (!sleepSet.isEmpty()) {
                    sleepSet = sleepSet.stream()
                            .filter(sleeping -> fresh.stream().noneMatch(sleeping::dependsOn))
                            .toList();
                }
            }
            move = null;
            settled = events.all.size();
        }

        private int pass(boolean ofMover) {
            if (ofMover) {
                points.add(null);
            }
            return 0;
        }

        private int retrace(Choice choice) {
            Option option = prefix.pop();
            if (option.point.options.length != choice.count() || option.point.event != settled) {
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
            ChoicePoint point = new ChoicePoint(this, choice);
            for (int other = 0; other < choice.count() && point.movers.isEmpty(); other++) {
                if (other != number) {
                    Option variant = addBacktrackPoint(point, other);
                    if (move != null) {
                        move.variants.add(variant);
                    }
                }
            }
            return take(new Option(point, number));
        }

        private int take(Option option) {
            ChoicePoint point = option.point;
            last = option;
            move = point.movers.isEmpty() ? point.within : option;
            if (!point.movers.isEmpty()) {
                points.add(point);
            }
            if (!option.isTaken) {
                option.isTaken = true;
                sleepSet = new ArrayList<>(point.sleepSet);
                if (!point.movers.isEmpty()) {
                    sleepSet.addAll(point.taken);
                    point.taken.add(option);
                }
            }
            return option.number;
        }
    }

    private static final int RUNS_AVERAGED = 32;

    private final Commutativity commutativity = new Commutativity();
    private final Queue<Option> backtrackPoints =
            new PriorityQueue<>(Comparator.comparingInt(backtrackPoint -> backtrackPoint.point.event));
    private @Nullable SteeredRun run;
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
        run = new SteeredRun(strategy, begun ? nextBacktrackPoint() : null);
        return run;
    }

    @Override
    public void finish(boolean thorough) {
        SteeredRun done = requireNonNull(run);
        runsLeft--;
        givenUp |= !thorough || !done.prefix.isEmpty();
        begun = true;
        int pointsBefore = backtrackPoints.size();
        if (!givenUp && done.last != null) {
            learnFrom(done);
        }
        newPointsPerRun += (Math.max(0, backtrackPoints.size() - pointsBefore) - newPointsPerRun) / RUNS_AVERAGED;
        // Those that are waiting will leave backtrack points of their own, if only half as many as runs have of late.
        givenUp |= backtrackPoints.size() * Math.max(1, newPointsPerRun / 2) > runsLeft;
    }

    private void learnFrom(SteeredRun done) {
        EventLog events = done.events;
        if (events.isFull() || !EventOrder.isAffordable(events.all)) {
            givenUp = true;
            return;
        }
        done.settle();
        List<Event> explored = events.all.subList(0, Math.min(done.blockedAt, events.all.size()));
        EventOrder order = new EventOrder(explored, done.firstNewEvent);
        for (Race race : order.races) {
            events.markOrderSensitive(race.first());
            events.markOrderSensitive(race.second());
        }
        if (commutativity.tighten(events)) {
            backtrackPoints.clear();
            begun = false;
            return;
        }
        order.races.forEach(race -> addToBacktrackSet(order.initials(race), done.points.get(race.first().move)));
        for (Event event : explored.subList(done.firstNewEvent, explored.size())) {
            ChoicePoint point = done.points.get(event.move);
            event.disabled.stream()
                    .filter(mover -> point != null && point.movers.contains(mover))
                    .forEach(mover -> addToBacktrackSet(List.of(mover), point));
        }
    }

    private void addToBacktrackSet(List<Integer> movers, @Nullable ChoicePoint point) {
        if (point == null || movers.isEmpty() || !point.movers.containsAll(movers)) {
            // Something that the events do not show has ordered these two, so they cannot be trusted.
            givenUp = true;
            return;
        }
        // What a move touches can depend on what came before, so a sleeping move cannot stand in for the others.
        List<Integer> options = movers.stream()
                .filter(mover -> !isAsleep(point.sleepSet, mover))
                .map(point.movers::indexOf)
                .toList();
        if (!options.isEmpty() && options.stream().allMatch(option -> point.options[option] == null)) {
            addBacktrackPoint(point, options.getLast());
        }
    }

    private Option addBacktrackPoint(ChoicePoint point, int number) {
        Option backtrackPoint = new Option(point, number);
        backtrackPoints.add(backtrackPoint);
        return backtrackPoint;
    }

    /** A move may be put to sleep only when all that it can touch is known, so its variants go first. */
    private Option nextBacktrackPoint() {
        Option drawn = backtrackPoints.element();
        Option backtrackPoint = drawn.point.taken.stream()
                .flatMap(move -> move.variants.stream())
                .filter(variant -> !variant.isTaken)
                .findFirst()
                .orElse(drawn);
        backtrackPoints.remove(backtrackPoint);
        return backtrackPoint;
    }

    private static boolean isAsleep(List<Option> sleepSet, int mover) {
        for (Option sleeping : sleepSet) {
            if (sleeping.mover() == mover) {
                return true;
            }
        }
        return false;
    }
}
