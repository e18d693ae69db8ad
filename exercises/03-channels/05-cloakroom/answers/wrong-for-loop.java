import static csp.Csp.*;

import module java.base;
import csp.*;

// Loops over the reply channel, which nobody closes.
class Cloakroom {
    record Request(String coat, SendChan<String> reply) {}

    static void attend(ReceiveChan<Request> requests) {
        int hook = 0;
        for (Request request : requests) {
            hook++;
            request.reply().send(request.coat() + " on hook " + hook);
        }
    }

    static String handIn(String coat, SendChan<Request> requests) {
        Chan<String> r = Chan.unbuffered();
        requests.send(new Request(coat, r));
        String t = null;
        for (String s : r) t = s;
        return t;
    }
}
