import static csp.Csp.*;

import module java.base;
import csp.*;

// Reads the gauge again when the logger is busy.
class WindGauge {
    static int measure(int readings, IntSupplier gauge, SendChan<Integer> log) {
        int dropped = 0;
        for (int i = 0; i < readings; i++) {
            sleep(Duration.ofSeconds(1));
            dropped += select(
                    onSend(log, gauge.getAsInt()).then(() -> 0),
                    otherwise().then(() -> log.trySend(gauge.getAsInt()) ? 0 : 1));
        }
        log.close();
        return dropped;
    }
}
