import static csp.Csp.*;

import module java.base;
import csp.*;

// Keeps the highest score, not the latest.
class Scoreboard {
    static void relay(ReceiveChan<Integer> scores, SendChan<Integer> display) {
        Deque<Integer> owed = new ArrayDeque<>();
        boolean open = true;
        while (open) {
            open = select(
                    onReceive(scores)
                            .then(score -> {
                                return owed.add(owed.isEmpty() ? score : Math.max(score, owed.remove()));
                            })
                            .orClosed(() -> false),
                    onSend(display, owed.isEmpty() ? 0 : owed.peek())
                            .then(() -> {
                                owed.clear();
                                return true;
                            })
                            .when(!owed.isEmpty()));
        }
        owed.forEach(display::send);
        display.close();
    }
}
