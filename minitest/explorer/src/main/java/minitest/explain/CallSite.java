package minitest.explain;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A place in one of the learner's methods where it calls something that can end another's wait. */
public record CallSite(int line, String method, boolean isOnConnection) {
    static final Set<String> RECEIVING = Set.of("receive", "receiveOrEmpty", "iterator", "take");
    static final Set<String> CLOSING = Set.of("close", "closeOutput");
    static final Set<String> CANCELLING = Set.of("cancel", "interrupt");
    static final Set<String> COUNTING_DOWN = Set.of("done", "countDown", "arrive", "arriveAndDeregister");
    static final Set<String> OTHERS = Set.of("send", "release", "link");

    public static final Set<String> NOTED = Stream.of(RECEIVING, CLOSING, CANCELLING, COUNTING_DOWN, OTHERS)
            .flatMap(Set::stream)
            .collect(Collectors.toUnmodifiableSet());

    /** Such as "close() (line 9)". */
    String told() {
        return (method.equals("iterator") ? "receiving loop" : method + "()") + " (line " + line + ")";
    }
}
