import static csp.Csp.*;

import module java.base;
import csp.*;

// Takes a routine patient, and drops them if an urgent one has come meanwhile.
class Triage {
    static String next(ReceiveChan<String> urgent, ReceiveChan<String> routine) {
        return urgent.tryReceive()
                .orElseGet(() -> select(
                        onReceive(urgent).then(patient -> patient),
                        onReceive(routine).then(patient -> urgent.tryReceive().orElse(patient))));
    }
}
