import static csp.Csp.*;

import module java.base;
import csp.*;
import csp.flow.*;

// Never closes its feed.
class ShuttleBus {
    static Source<List<String>> loads(Source<String> passengers, int seats, Duration patience) {
        return Source.generate(out -> {
            Feed<String> queue = passengers.open();
            {
                for (String first : queue) {
                    List<String> bus = new ArrayList<>(List.of(first));
                    ReceiveChan<Instant> departure = after(patience);
                    boolean boarding = true;
                    while (boarding && bus.size() < seats) {
                        boarding = select(
                                onReceive(queue).then(bus::add).orClosed(() -> false),
                                onReceive(departure).then(_ -> false));
                    }
                    out.accept(bus);
                }
            }
        });
    }
}
