import static csp.Csp.*;

import module java.base;
import csp.*;

// An usher at each door passes visitors on, and one usher can overtake the other.
class TwoDoors {
    static List<String> admit(ReceiveChan<String> front, ReceiveChan<String> side) {
        Chan<String> hall = Chan.unbuffered();
        go("porter", () -> {
            run(() -> List.of(front, side).forEach(door -> go("usher", () -> door.forEach(hall::send))));
            hall.close();
        });
        List<String> notebook = new ArrayList<>();
        hall.forEach(notebook::add);
        return notebook;
    }
}
