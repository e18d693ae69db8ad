import static csp.Csp.*;

import module java.base;
import csp.*;
import csp.flow.*;

// Every consumer shares the bus, which is emptied only after it has been passed on.
class ShuttleBus {
    static Source<List<String>> loads(Source<String> passengers, int seats, Duration patience) {
        List<String> bus = new ArrayList<>();
        return Source.generate(out -> {
            try (Feed<String> queue = passengers.open()) {
                for (String first : queue) {
                    bus.add(first);
                    ReceiveChan<Instant> departure = after(patience);
                    boolean boarding = true;
                    while (boarding && bus.size() < seats) {
                        boarding = select(
                                onReceive(queue).then(bus::add).orClosed(() -> false),
                                onReceive(departure).then(_ -> false));
                    }
                    out.accept(List.copyOf(bus));
                    bus.clear();
                }
            }
        });
    }
}
