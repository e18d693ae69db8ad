import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.explore.Explore.*;

import module java.base;
import csp.ProcessFailedException;
import csp.flow.*;
import minitest.explore.Overlap;

/** For the checks: streams written as "a@10 b@25 end@40", each value with the second at which it comes. */
final class Timeline {
    static Source<String> of(String events) {
        return Source.generate(out -> {
            for (String event : events.split(" ", -1)) {
                String[] parts = event.split("@", -1);
                sleep(Duration.ofSeconds(Long.parseLong(parts[1])).minus(elapsed()));
                if (!parts[0].equals("end")) out.accept(parts[0]);
            }
        });
    }

    static String record(Source<?> source) {
        List<String> events = source.map(value -> value + "@" + elapsed().toSeconds())
                .take(40)
                .toList();
        return (String.join(" ", events) + " end@" + elapsed().toSeconds()).strip();
    }

    static boolean turns(String input, Function<Source<String>, Source<?>> operator, String expected) {
        return equal("given " + input, expected, record(operator.apply(of(input))));
    }

    /** The promises of any operator. It stops its source, and starts afresh for each consumer. */
    static boolean keepsPromises(Function<Source<String>, Source<?>> operator) {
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
        String first = firstOf(result);
        that(running.current() == 0, "The consumer has finished, but the source is still running.");
        return equal("what a second consumer gets first, and when", first, firstOf(result));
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
        return failsWith(ArithmeticException.class, result)
                && equal("what the next consumer gets from an empty source", List.of(), result.toList());
    }

    /** As it is, or as the cause of a process's death. */
    static boolean failsWith(Class<? extends Exception> expected, Source<?> source) {
        return raises(expected, () -> {
            try {
                source.toList();
            } catch (ProcessFailedException death) {
                throw death.getCause() instanceof Exception cause ? cause : death;
            }
        });
    }

    private static String firstOf(Source<?> source) {
        Duration start = elapsed();
        return source.map(value -> value + "@" + elapsed().minus(start).toSeconds())
                .first()
                .orElse("nothing");
    }

    private Timeline() {}
}
