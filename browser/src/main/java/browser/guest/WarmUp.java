package browser.guest;

import static csp.Csp.go;
import static minitest.Expect.equal;
import static minitest.Minitest.suite;
import static minitest.Minitest.test;
import static minitest.explore.Explore.explored;

import csp.Chan;
import java.util.ArrayList;
import java.util.List;

/** A check that is like most others, for {@link Grading#warmUp}. */
final class WarmUp {
    private int received;

    void main() {
        test("a value arrives", explored(() -> {
            Chan<Integer> numbers = Chan.unbuffered();
            List<String> log = new ArrayList<>();
            go(() -> numbers.send(1));
            received = numbers.receive();
            log.add("got " + received);
            return equal(List.of("got 1"), log);
        }));
        suite();
    }
}
