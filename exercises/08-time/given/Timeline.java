import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.explore.Explore.*;
import static minitest.explore.Inputs.*;

import module java.base;
import csp.ProcessFailedException;
import csp.flow.*;
import minitest.explore.Input;
import minitest.explore.Overlap;

/** For the checks: streams written as "a@10 b@25 end@40", each value with the second at which it comes. */
final class Timeline {
    record Event(String value, int second) {
        @Override
        public String toString() {
            return shown(value) + " at " + second + " s";
        }
    }

    /** An event of a stream that is being compared, whose time may have a fraction. */
    private record Timed(String value, Duration time) {
        @Override
        public String toString() {
            return shown(value) + " at " + seconds(time);
        }
    }

    /** The seconds count from when it is consumed. */
    static Source<String> of(String events) {
        return sourceOf(parsed(events));
    }

    /** Streams of up to 10 values, and then the end, with so many seconds before each. */
    static Input<List<Event>> streams(Input<String> values, Input<Integer> gaps) {
        Input<List<Event>> spaced = lists(dice -> new Event(dice.roll(values), dice.roll(gaps)), 0, 10);
        return dice -> {
            List<Event> events = new ArrayList<>();
            int second = 0;
            for (Event event : dice.roll(spaced)) {
                second += event.second();
                events.add(new Event(event.value(), second));
            }
            events.add(new Event("end", second + dice.roll(gaps)));
            return events;
        };
    }

    /** In the form that {@link #of} reads. */
    static String record(Source<?> source) {
        return consumed(source).stream()
                .map(event -> event.value() + "@" + event.time().toSeconds())
                .collect(Collectors.joining(" "));
    }

    /** The settings start a failure's message, as in "With a limit of 10 s". */
    static boolean turns(String settings, String input, Function<Source<String>, Source<?>> operator, String expected) {
        return same(settings, parsed(input), parsed(expected), consumed(operator.apply(of(input))));
    }

    static boolean turns(
            String settings, List<Event> input, Function<Source<String>, Source<?>> operator, List<Event> expected) {
        return same(settings, timed(input), timed(expected), consumed(operator.apply(sourceOf(timed(input)))));
    }

    /** For a source that is made from no other. */
    static boolean gives(String settings, Source<?> source, String expected) {
        return same(settings, List.of(), parsed(expected), consumed(source));
    }

    /** For a tie, which may fall either way. */
    static boolean turnsIntoOneOf(
            String settings, String input, Function<Source<String>, Source<?>> operator, String one, String other) {
        List<Timed> got = consumed(operator.apply(of(input)));
        return got.equals(parsed(one))
                || got.equals(parsed(other))
                || that(
                        false,
                        table(
                                        settings,
                                        List.of("input", "expected", "or else", "yours"),
                                        List.of(parsed(input), parsed(one), parsed(other), got))
                                + "Two things are due at the same moment, "
                                + "so there are two right results. Yours is neither.");
    }

    static boolean stopsItsSource(Function<Source<String>, Source<?>> operator) {
        Overlap running = new Overlap();
        Source<?> result = operator.apply(Source.generate(out -> {
            running.begin();
            try {
                sleep(Duration.ofSeconds(15));
                out.accept("1");
                sleep(Duration.ofHours(1));
            } finally {
                running.end();
            }
        }));
        result.first();
        return that(
                running.current() == 0,
                "The consumer took one value with first() and finished, "
                        + "but the input source was still running. It should have been stopped by then.");
    }

    /** Whether an earlier consumer read to the end or stopped at the first value. */
    static boolean startsAfresh(String settings, String input, Function<Source<String>, Source<?>> operator) {
        List<Timed> alone = consumed(operator.apply(of(input)));
        Source<?> result = operator.apply(of(input));
        result.first();
        String later = "Each consumer must start afresh, with state of its own.\n" + settings
                + ", what a consumer gets after ";
        return same(later + "one that took a single value", parsed(input), alone, consumed(result))
                && same(later + "one that read to the end", parsed(input), alone, consumed(result));
    }

    /** A source that fails after one value must fail the consumer, and leave nothing for the next. */
    static boolean passesOnFailure(Function<Source<String>, Source<?>> operator) {
        Queue<Source<String>> turns = new ConcurrentLinkedQueue<>(List.of(
                Source.generate(out -> {
                    out.accept("1");
                    throw new ArithmeticException("the source broke");
                }),
                Source.empty()));
        Source<?> result = operator.apply(Source.generate(out -> turns.remove().forEach(out)));
        return failsWith("The input gave \"1\" and then threw", ArithmeticException.class, result)
                && equal(
                        "The input gave \"1\" and then threw. "
                                + "For the next consumer it was empty. What that consumer got",
                        List.of(),
                        result.toList());
    }

    /** As it is, or as the cause of a process's death. */
    static boolean failsWith(String story, Class<? extends Exception> expected, Source<?> source) {
        String rule = story + " " + expected.getSimpleName() + ". The consumer should get that exception, but ";
        List<?> values;
        try {
            values = source.toList();
        } catch (Exception thrown) {
            Throwable cause = thrown instanceof ProcessFailedException ? thrown.getCause() : thrown;
            if (expected.isInstance(cause)) return true;
            throw new AssertionError(rule + "it got " + cause, cause);
        }
        return that(false, rule + "its stream ended normally, with the values " + values + ".");
    }

    private static boolean same(String settings, List<Timed> input, List<Timed> expected, List<Timed> got) {
        if (expected.equals(got)) return true;
        String table = table(settings, List.of("input", "expected", "yours"), List.of(input, expected, got));
        int first =
                Math.min(Arrays.mismatch(expected.toArray(), got.toArray()), Math.min(expected.size(), got.size()) - 1);
        Timed due = expected.get(first);
        Timed came = got.get(first);
        if (due.value().equals(came.value()))
            equal(table + "When " + shown(due.value()) + " came", due.time(), came.time());
        that(due.time().compareTo(came.time()) >= 0, table + "The first difference is that " + due + " is missing.");
        that(due.time().equals(came.time()), table + "The first difference is that " + came + " should not be there.");
        return that(
                false,
                table + "The first difference is at " + seconds(due.time()) + ": expected " + shown(due.value())
                        + " but got " + shown(came.value()) + ".");
    }

    /** A row for each time, and a column for each stream that has any events. */
    private static String table(String settings, List<String> headings, List<List<Timed>> streams) {
        List<Duration> times = streams.stream()
                .flatMap(List::stream)
                .map(Timed::time)
                .distinct()
                .sorted()
                .toList();
        List<List<String>> columns = new ArrayList<>();
        columns.add(Stream.concat(Stream.of("time"), times.stream().map(Timeline::seconds))
                .toList());
        for (int i = 0; i < streams.size(); i++) {
            List<Timed> stream = streams.get(i);
            if (stream.isEmpty()) continue;
            columns.add(Stream.concat(Stream.of(headings.get(i)), times.stream().map(time -> cell(stream, time)))
                    .toList());
        }
        StringBuilder text = new StringBuilder(settings + ":\n");
        for (int row = 0; row <= times.size(); row++) {
            String line = "";
            for (List<String> column : columns) {
                int width = column.stream().mapToInt(String::length).max().orElseThrow();
                line += ("  %-" + (width + 1) + "s").formatted(column.get(row));
            }
            text.append(line.stripTrailing()).append('\n');
        }
        return text.toString();
    }

    private static String cell(List<Timed> stream, Duration time) {
        return stream.stream()
                .filter(event -> event.time().equals(time))
                .map(event -> shown(event.value()))
                .collect(Collectors.joining(", "));
    }

    private static String seconds(Duration time) {
        return BigDecimal.valueOf(time.toMillis(), 3).stripTrailingZeros().toPlainString() + " s";
    }

    private static String shown(String value) {
        return value.equals("end") ? "the end" : value.startsWith("[") ? value : '"' + value + '"';
    }

    private static Source<String> sourceOf(List<Timed> events) {
        return Source.generate(out -> {
            Duration start = elapsed();
            for (Timed event : events) {
                sleep(start.plus(event.time()).minus(elapsed()));
                if (!event.value().equals("end")) out.accept(event.value());
            }
        });
    }

    private static List<Timed> consumed(Source<?> source) {
        Duration start = elapsed();
        Function<Object, Timed> now =
                value -> new Timed(String.valueOf(value), elapsed().minus(start).truncatedTo(ChronoUnit.MILLIS));
        List<Timed> events = source.map(now).take(40).toList();
        return Stream.concat(events.stream(), Stream.of(now.apply("end"))).toList();
    }

    // A value may be a list, with spaces after its commas.
    private static List<Timed> parsed(String events) {
        return Stream.of(events.split("(?<!,) ", -1))
                .map(event -> event.split("@", -1))
                .map(parts -> new Timed(parts[0], Duration.ofSeconds(Long.parseLong(parts[1]))))
                .toList();
    }

    private static List<Timed> timed(List<Event> events) {
        return events.stream()
                .map(event -> new Timed(event.value(), Duration.ofSeconds(event.second())))
                .toList();
    }

    private Timeline() {}
}
