import static csp.Csp.*;

import module java.base;
import csp.*;

// Waits a moment at the urgent room before it looks at the other.
class Triage {
    static String next(ReceiveChan<String> urgent, ReceiveChan<String> routine) {
        return select(
                        onReceive(urgent).then(Optional::of),
                        onTimeout(Duration.ofMillis(1)).then(Optional::<String>empty))
                .orElseGet(() -> select(
                        onReceive(urgent).then(patient -> patient),
                        onReceive(routine).then(patient -> patient)));
    }
}
