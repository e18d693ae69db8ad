import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Explore.*;

import csp.*;
import csp.io.*;

static final class Square {
    final Chan<String> news = Chan.unbuffered("news");
    final Connection.Pair other = Connection.pair();
    final Connection.Pair keen = Connection.pair();
    final Proc crier = go("crier", () -> TownCrier.cry(news, List.of(other.server(), keen.server())));

    boolean keenListenerHears(int count) {
        Iterator<String> heard = keen.client().lines().iterator();
        for (int n = 0; n < count; n++) {
            Duration start = elapsed();
            news.send("line " + n);
            equal("line " + n, heard.next());
            equal(
                    "how long the keen listener waited for line " + n,
                    Duration.ZERO,
                    elapsed().minus(start));
            sleep(Duration.ofSeconds(1));
        }
        news.close();
        return true;
    }

    boolean otherHears(int count) {
        List<String> heard = new ArrayList<>();
        other.client().lines().forEach(heard::add);
        that(count > 0 || heard.isEmpty(), "A listener who was ten behind was not disconnected.");
        return equal(
                        "what the other listener heard",
                        IntStream.range(0, count).mapToObj(n -> "line " + n).toList(),
                        heard)
                && ends();
    }

    boolean ends() {
        equal("after the news", false, keen.client().lines().iterator().hasNext());
        crier.join();
        return true;
    }
}

void main() {
    test("a listener who is three behind holds nobody up, and misses nothing", explored(() -> {
        Square square = new Square();
        square.keenListenerHears(3);
        sleep(Duration.ofSeconds(1));
        return that(square.crier.isAlive(), "cry returned before a listener had caught up.")
                && square.otherHears(3);
    }));
    test("one who hangs up disturbs nobody", explored(() -> {
        Square square = new Square();
        square.other.client().disconnect();
        return square.keenListenerHears(2) && square.ends();
    }));
    test("one who never reads is cut off", explored(() -> {
        Square square = new Square();
        return square.keenListenerHears(10) && square.otherHears(0);
    }));
    suite();
}
