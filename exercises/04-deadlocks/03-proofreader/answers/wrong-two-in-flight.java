import static csp.Csp.*;

import module java.base;
import csp.*;

// Sends just one page ahead of what it has got back.
class Proofreader {
    static List<String> correct(List<String> manuscript, SendChan<String> pages, ReceiveChan<String> proofs) {

        List<String> corrected = new ArrayList<>();
        for (int page = 0; page < manuscript.size(); page++) {
            pages.send(manuscript.get(page));
            if (page > 0) corrected.add(proofs.receive());
        }
        while (corrected.size() < manuscript.size()) corrected.add(proofs.receive());
        return corrected;
    }
}
