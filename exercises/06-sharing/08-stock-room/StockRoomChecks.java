import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Explore.*;

import minitest.Scenario;
import minitest.explore.Journal;

void main() {
    test("crates that are in stock are taken at once", explored(() -> served("deliver 3, take 2, take 1", 2, 3)));
    test("a packer waits until there is enough", explored(() -> served("take 3, deliver 2, deliver 1", 3)));
    test(
            "crates that have been taken are gone",
            explored(() -> served("deliver 3, take 2, take 2, deliver 1", 2, 4)));
    test(
            "one delivery can serve several packers",
            explored(() -> served("take 1, take 2, deliver 3, deliver 9", 3, 3)));
    test(
            "a small order does not wait behind a large one",
            explored(() -> served("take 5, take 1, deliver 1, deliver 5", 4, 3)));
    test(
            "a newcomer takes what is in stock, although a larger order is waiting",
            explored(() -> served("take 5, deliver 2, take 1, deliver 4", 4, 3)));
    test("two packers never get the same crate", explored(() -> {
        StockRoom room = new StockRoom();
        Journal<Duration> served = new Journal<>();
        run(() -> {
            for (String packer : List.of("Ada", "Ben")) {
                go(packer, () -> {
                    room.take(1);
                    served.add(elapsed());
                });
            }
            room.deliver(1);
            sleep(Duration.ofMinutes(1));
            room.deliver(1);
        });
        String story = "Ada and Ben both call take(1) at once. One crate is delivered then, and one at 1 min.\n";
        return equal(
                        story + "When the first take returned",
                        Duration.ZERO,
                        served.entries().getFirst())
                && equal(
                        story + "When the second take returned",
                        Duration.ofMinutes(1),
                        served.entries().getLast());
    }));
    test("each stock room has its own stock, which may be large", explored(() -> {
        new StockRoom().deliver(1_000_000);
        return served("take 1000000, deliver 999999, deliver 1", 3);
    }));
    suite();
}

// The events come a minute apart, from minute 1, each in a process of its own.
boolean served(String events, int... minutes) {
    record Order(String call, Journal<Duration> servedAt) {}
    StockRoom room = new StockRoom();
    Scenario story = new Scenario();
    List<Order> orders = new ArrayList<>();
    run(() -> {
        for (String event : events.split(", ", -1)) {
            sleep(Duration.ofMinutes(1));
            int crates = Integer.parseInt(event.substring(event.indexOf(' ') + 1));
            String now = elapsed().toMinutes() + " min";
            if (event.startsWith("deliver")) {
                story.did(now + ": deliver(" + crates + ") is called");
                go("lorry with " + crates, () -> room.deliver(crates));
                continue;
            }
            story.did(now + ": take(" + crates + ") is called");
            Order order = new Order("the take(" + crates + ") from " + now, new Journal<>());
            orders.add(order);
            go("packer for " + crates, () -> {
                room.take(crates);
                order.servedAt().add(elapsed());
                story.did(elapsed().toMinutes() + " min: " + order.call() + " returns");
            });
        }
    });
    for (int i = 0; i < minutes.length; i++) {
        Order order = orders.get(i);
        equal(
                story + "When " + order.call() + " returned",
                Duration.ofMinutes(minutes[i]),
                order.servedAt().entries().getFirst());
    }
    return true;
}
