package csp.flow;

import static csp.Csp.onReceive;
import static csp.Csp.select;

import csp.Case;
import csp.Feed;
import csp.flow.Source.Producer;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Operators in which one source is controlled by another. */
final class Controlled {
    private Controlled() {}

    static <T> Producer<T> filterBy(Source<T> source, Source<Boolean> synchronizer) {
        return out -> {
            boolean[] open = {false};
            follow(source, value -> Optional.of(value).filter(_ -> open[0]).ifPresent(out), synchronizer, state -> {
                open[0] = state;
                return true;
            });
        };
    }

    static <T> Producer<T> sampledBy(Source<T> source, Source<?> ticks) {
        return out -> {
            Latest<T> latest = new Latest<>();
            follow(ticks, _ -> latest.get().ifPresent(out), source, value -> {
                latest.set(value);
                return true;
            });
        };
    }

    static <T> Producer<T> takeUntil(Source<T> source, Source<?> signal) {
        return out -> follow(source, out, signal, _ -> false);
    }

    /** Reads both until the leader ends, or the other's handler answers false. The other may end first. */
    static <L, O> void follow(
            Source<L> leader, Consumer<? super L> onLeader, Source<O> other, Predicate<? super O> onOther) {
        try (Feed<L> leading = leader.input("input");
                Feed<O> control = other.input("other input")) {
            boolean[] controlIsOpen = {true};
            Case<Boolean> leaderCase = onReceive(leading)
                    .then(value -> {
                        onLeader.accept(value);
                        return true;
                    })
                    .orClosed(() -> false);
            Case<Boolean> otherCase = onReceive(control).then(onOther::test).orClosed(() -> {
                controlIsOpen[0] = false;
                return true;
            });
            boolean goOn = true;
            while (goOn) {
                goOn = select(leaderCase, otherCase.when(controlIsOpen[0]));
            }
        }
    }
}
