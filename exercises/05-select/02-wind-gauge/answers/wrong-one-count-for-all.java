import static csp.Csp.*;

import module java.base;
import csp.*;

// Counts in a static field, which the next call inherits.
class WindGauge {
    static int dropped;

    static int measure(int readings, IntSupplier gauge, SendChan<Integer> log) {

        for (int i = 0; i < readings; i++) {
            sleep(Duration.ofSeconds(1));
            dropped += select(
                    onSend(log, gauge.getAsInt()).then(() -> 0), otherwise().then(() -> 1));
        }
        log.close();
        return dropped;
    }
}
