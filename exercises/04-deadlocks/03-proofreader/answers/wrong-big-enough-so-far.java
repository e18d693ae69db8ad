import static csp.Csp.*;

import module java.base;
import csp.*;

// Collects into a tray that holds 100, and empties it only when all is sent.
class Proofreader {
    static List<String> correct(List<String> manuscript, SendChan<String> pages, ReceiveChan<String> proofs) {
        Chan<String> tray = Chan.buffered(100);
        go("collector", () -> manuscript.forEach(_ -> tray.send(proofs.receive())));
        manuscript.forEach(pages::send);
        List<String> corrected = new ArrayList<>();
        while (corrected.size() < manuscript.size()) corrected.add(tray.receive());
        return corrected;
    }
}
