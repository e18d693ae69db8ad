import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.Explore.*;
import static minitest.explore.Inputs.*;

import csp.*;

void main() {
    test("with no bids the auction ends after 10 seconds", explored(() -> ends(0, 10, 1)));
    test("each higher bid buys 10 more seconds", explored(() -> ends(30, 31, 7, 10, 20, 30)));
    test("a low or equal bid buys nothing", explored(() -> ends(50, 14, 4, 50, 20, 50)));
    test("the auction ends after a minute, however lively", explored(() -> ends(6, 60, 9, 1, 2, 3, 4, 5, 6, 7, 8)));
    test("a bid of nothing is only a low bid", explored(() -> ends(9, 22, 4, 5, 0, 9)));
    test(
            "a second auction starts with no bids and fresh clocks",
            explored(() -> ends(900, 17, 7, 900) && ends(6, 60, 9, 1, 2, 3, 4, 5, 6, 7, 8)));
    test("the hammer falls on time whatever the bids", scheduled(given -> {
        List<Integer> bids = given.any("bids", lists(ints(1, 9).map(n -> n * 1_000), 0, 12));
        // No number of these gaps adds up to 10 or 60 seconds, so there are no ties.
        int gap = given.any("seconds apart", oneOf(7, 9, 11));
        int best = 0;
        int hammer = 10;
        for (int i = 0; i < bids.size() && (i + 1) * gap < hammer; i++) {
            if (bids.get(i) > best) {
                best = bids.get(i);
                hammer = Math.min(60, (i + 1) * gap + 10);
            }
        }
        return ends(best, hammer, gap, bids.stream().mapToInt(bid -> bid).toArray());
    }));
    test("a flood of bids is all heard", once("2,000 rising bids that are all waiting at the start", () -> {
        Chan<Integer> bids = Chan.buffered("bids", 2_000);
        IntStream.rangeClosed(1, 2_000).forEach(bids::send);
        return equal("the winning bid", 2_000, GoingGone.auction(bids))
                && equal("when the hammer fell", Duration.ofSeconds(10), elapsed());
    }));
    suite();
}

boolean ends(int winner, int seconds, int secondsApart, int... amounts) {
    Chan<Integer> bids = Chan.unbuffered("bids");
    Duration start = elapsed();
    Proc room = go("bidders", () -> {
        for (int amount : amounts) {
            sleep(Duration.ofSeconds(secondsApart));
            bids.send(amount);
        }
    });
    int best = GoingGone.auction(bids);
    room.cancel();
    String given = amounts.length == 0
            ? "with no bids, "
            : IntStream.range(0, amounts.length)
                    .mapToObj(i -> amounts[i] + " at " + (i + 1) * secondsApart + " s")
                    .collect(Collectors.joining(", ", "With bids of ", ",\n"));
    return equal(
                    given + "when auction returned",
                    Duration.ofSeconds(seconds),
                    elapsed().minus(start))
            && equal(given + "the winning bid", winner, best);
}
