import static csp.Csp.*;

import module java.base;
import csp.*;

// Waits for all before it listens, and trusts the buffer to hold them.
class RollCall {
    static Set<String> call(List<String> names, Predicate<String> isHere) {
        Chan<Optional<String>> answers = Chan.buffered(10);
        run(() -> {
            for (String name : names) {
                go(name, () -> answers.send(isHere.test(name) ? Optional.of(name) : Optional.empty()));
            }
        });
        Set<String> present = new HashSet<>();
        for (int i = 0; i < names.size(); i++) answers.receive().ifPresent(present::add);
        return present;
    }
}
