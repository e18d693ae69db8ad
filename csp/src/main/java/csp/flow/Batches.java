package csp.flow;

import csp.flow.Source.Producer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;

/** Gathers values into lists. */
final class Batches<T> {
    private final List<T> batch = new ArrayList<>();
    private final Consumer<List<T>> out;

    private Batches(Consumer<List<T>> out) {
        this.out = out;
    }

    private void flush() {
        if (!batch.isEmpty()) {
            List<T> full = List.copyOf(batch);
            batch.clear();
            out.accept(full);
        }
    }

    private static <T> Producer<List<T>> filledBy(Leftovers leftovers, Consumer<Batches<T>> filling) {
        return out -> {
            Batches<T> batches = new Batches<>(out);
            filling.accept(batches);
            if (leftovers == Leftovers.KEEP) {
                batches.flush();
            }
        };
    }

    static <T> Producer<List<T>> ofSize(Source<T> source, int size) {
        return out -> {
            long[] count = {0};
            source.batchWhile(_ -> ++count[0] % size != 0).forEach(out);
        };
    }

    static <T> Producer<List<T>> whileTrue(Source<T> source, Predicate<? super T> test, Leftovers leftovers) {
        return filledBy(
                leftovers,
                batches -> source.forEach(value -> {
                    batches.batch.add(value);
                    if (!test.test(value)) {
                        batches.flush();
                    }
                }));
    }

    static <T> Producer<List<T>> byKey(Source<T> source, Function<? super T, ?> keyOf) {
        return filledBy(Leftovers.KEEP, batches -> {
            Latest<Object> previous = new Latest<>();
            source.forEach(value -> {
                Object key = keyOf.apply(value);
                if (!previous.swap(key).equals(Optional.of(key))) {
                    batches.flush();
                }
                batches.batch.add(value);
            });
        });
    }

    static <T> Producer<List<T>> on(Source<T> source, Source<?> flushes, Leftovers leftovers) {
        return filledBy(
                leftovers,
                batches -> Controlled.follow(source, batches.batch::add, flushes, _ -> {
                    batches.flush();
                    return true;
                }));
    }
}
