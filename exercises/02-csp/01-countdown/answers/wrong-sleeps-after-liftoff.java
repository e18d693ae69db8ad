import static csp.Csp.*;

import module java.base;
import csp.*;

// Pauses after every word, the last one too.
class Countdown {
    static void count(int from, Chan<String> out) {
        for (int n = from; n > 0; n--) {
            out.send(String.valueOf(n));
            sleep(Duration.ofSeconds(1));
        }
        out.send("liftoff");
        sleep(Duration.ofSeconds(1));
        out.close();
    }
}
