import static csp.Csp.*;

import module java.base;
import csp.*;

// Owes nothing for a score that is the same as the last.
class Scoreboard {
    static void relay(ReceiveChan<Integer> scores, SendChan<Integer> display) {
        Deque<Integer> owed = new ArrayDeque<>();
        Integer[] last = {null};
        boolean open = true;
        while (open) {
            open = select(
                    onReceive(scores)
                            .then(score -> {
                                if (score.equals(last[0])) return true;
                                last[0] = score;
                                owed.clear();
                                return owed.add(score);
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
