import static csp.Csp.*;

import module java.base;
import csp.*;

// Null stands for "no score", but onSend refuses it before when can switch the case off.
class Scoreboard {
    static void relay(ReceiveChan<Integer> scores, SendChan<Integer> display) {
        Integer[] latest = {null};
        loop(stop -> select(
                onReceive(scores, score -> latest[0] = score),
                onSend(display, latest[0], () -> latest[0] = null).when(latest[0] != null),
                onClosed(scores, stop)));
        if (latest[0] != null) display.send(latest[0]);
        display.close();
    }
}
