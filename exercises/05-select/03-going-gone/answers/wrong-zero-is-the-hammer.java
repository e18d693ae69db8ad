import static csp.Csp.*;

import module java.base;
import csp.*;

// Takes a bid of 0 for the hammer.
class GoingGone {
    static int auction(ReceiveChan<Integer> bids) {
        ReceiveChan<Instant> closing = after(Duration.ofMinutes(1));
        ReceiveChan<Instant> hammer = after(Duration.ofSeconds(10));
        int best = 0;
        while (true) {
            Optional<Integer> bid = select(
                    onReceive(bids).then(Optional::of),
                    onReceive(hammer).then(_ -> Optional.empty()),
                    onReceive(closing).then(_ -> Optional.empty()));
            if (bid.orElse(0) == 0) return best;
            if (bid.get() > best) {
                best = bid.get();
                hammer = after(Duration.ofSeconds(10));
            }
        }
    }
}
