import static csp.Csp.*;

import module java.base;
import csp.*;

// Switches off only the front door.
class TwoDoors {
    static List<String> admit(ReceiveChan<String> front, ReceiveChan<String> side) {
        List<String> notebook = new ArrayList<>();
        Set<String> open = new HashSet<>(Set.of("front", "side"));
        while (!open.isEmpty()) {
            select(
                    onReceive(front, notebook::add)
                            .orClosed(() -> open.remove("front"))
                            .when(open.contains("front")),
                    onReceive(side, notebook::add).orClosed(() -> open.remove("side")));
        }
        return notebook;
    }
}
