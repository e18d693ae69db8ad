import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Explore.*;

import csp.*;

void main() {
    test("with no bids it ends after 10 seconds", explored(() -> ends(0, 10, 1)));
    test("each higher bid buys 10 more seconds", explored(() -> ends(30, 31, 7, 10, 20, 30)));
    test("a low or equal bid buys nothing", explored(() -> ends(50, 14, 4, 50, 20, 50)));
    test("it ends after a minute, however lively", explored(() -> ends(6, 60, 9, 1, 2, 3, 4, 5, 6, 7, 8)));
    test("a bid of nothing is only a low bid", explored(() -> ends(9, 22, 4, 5, 0, 9)));
    suite();
}

boolean ends(int winner, int seconds, int secondsApart, int... amounts) {
    Chan<Integer> bids = Chan.unbuffered();
    Proc room = go("bidders", () -> {
        for (int amount : amounts) {
            sleep(Duration.ofSeconds(secondsApart));
            bids.send(amount);
        }
    });
    int best = GoingGone.auction(bids);
    room.cancel();
    return equal("the time of the hammer", Duration.ofSeconds(seconds), elapsed())
            && equal("the winning bid", winner, best);
}
