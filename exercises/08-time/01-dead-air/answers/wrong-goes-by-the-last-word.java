import static csp.Csp.*;

import module java.base;
import csp.*;
import csp.flow.*;

// Takes a sound called ALARM for its own alarm.
class DeadAir {
    static Source<String> watched(Source<String> sounds, Duration limit) {
        return Source.generate(out -> {
            boolean[] open = {true};
            boolean[] armed = {true};
            try (Feed<String> input = sounds.open()) {
                while (open[0]) {
                    select(
                            onReceive(input, sound -> {
                                        armed[0] = !sound.equals("ALARM");
                                        out.accept(sound);
                                    })
                                    .orClosed(() -> open[0] = false),
                            onTimeout(limit, () -> {
                                        armed[0] = false;
                                        out.accept("ALARM");
                                    })
                                    .when(armed[0]));
                }
            }
        });
    }
}
