import static csp.Csp.*;

import module java.base;
import csp.*;

// Takes -1 for no score.
class Scoreboard {
    static void relay(ReceiveChan<Integer> scores, SendChan<Integer> display) {
        Deque<Integer> owed = new ArrayDeque<>();
        boolean open = true;
        while (open) {
            open = select(
                    onReceive(scores)
                            .then(score -> {
                                owed.clear();
                                return score == -1 || owed.add(score);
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
