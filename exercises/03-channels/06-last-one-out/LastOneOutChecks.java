import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.Explore.*;
import static minitest.explore.Inputs.*;

import csp.*;
import minitest.explore.Input;

void main() {
    test(
            "every apple arrives, and then the belt closes",
            explored(() -> equal(
                    "the apples on the belt, sorted",
                    List.of("cox", "fuji", "gala"),
                    sorted(LastOneOut.harvest(List.of(basket(1, 0, "gala", "cox"), basket(2, 0, "fuji")))))));
    test("a slow picker does not hold up a quick one", explored(() -> {
        ReceiveChan<String> belt = LastOneOut.harvest(List.of(basket(1, 500, "late"), basket(2, 0, "early")));
        return equal(
                        "the first apple on the belt, when basket 1 fills after 500 h and basket 2 at once",
                        "early",
                        belt.receive())
                && equal("when the early apple arrived", Duration.ZERO, elapsed())
                && equal(
                        "the apples after the first, with one due in basket 1 at 500 h",
                        List.of("late"),
                        sorted(belt))
                && equal("when the belt closed", Duration.ofHours(500), elapsed());
    }));
    test(
            "with no pickers the belt closes at once",
            explored(() -> equal("the apples on the belt", List.of(), sorted(LastOneOut.harvest(List.of())))
                    && equal("when the belt closed", Duration.ZERO, elapsed())));
    test("any baskets are emptied as they fill, even those with nothing in them", scheduled(given -> {
        Input<Basket> basket = dice -> new Basket(dice.roll(ints(0, 3)), dice.roll(ints(0, 2)));
        return harvests(given.any("baskets", lists(basket, 0, 5)));
    }));
    test(
            "a quick picker is not held up by a crowd of slow ones",
            once("300 slow pickers, and then a quick one with 1,200 apples", () -> {
                List<Basket> baskets = new ArrayList<>(Collections.nCopies(300, new Basket(1, 1)));
                baskets.add(new Basket(1_200, 0));
                return harvests(baskets);
            }));
    suite();
}

ReceiveChan<String> basket(int number, int hoursToFill, String... apples) {
    Chan<String> basket = Chan.buffered("basket " + number, apples.length);
    Runnable fill = () -> {
        for (String apple : apples) basket.send(apple);
        basket.close();
    };
    if (hoursToFill == 0) fill.run();
    else
        go("tree " + number, () -> {
            sleep(Duration.ofHours(hoursToFill));
            fill.run();
        });
    return basket;
}

List<String> sorted(ReceiveChan<String> belt) {
    List<String> apples = new ArrayList<>();
    for (String apple : belt) apples.add(apple);
    return apples.stream().sorted().toList();
}

record Basket(int apples, int hoursToFill) {}

boolean harvests(List<Basket> baskets) {
    List<ReceiveChan<String>> channels = new ArrayList<>();
    List<Duration> due = new ArrayList<>();
    for (Basket one : baskets) {
        channels.add(basket(
                channels.size() + 1,
                one.hoursToFill(),
                Collections.nCopies(one.apples(), "cox").toArray(String[]::new)));
        due.addAll(Collections.nCopies(one.apples(), Duration.ofHours(one.hoursToFill())));
    }
    List<Duration> arrivals = new ArrayList<>();
    for (String _ : LastOneOut.harvest(channels)) arrivals.add(elapsed());
    int last = baskets.stream().mapToInt(Basket::hoursToFill).max().orElse(0);
    Collections.sort(due);
    equal("apples that came on the belt", due.size(), arrivals.size());
    for (int i = 0; i < due.size(); i++)
        equal("when apple " + (i + 1) + " came on the belt", due.get(i), arrivals.get(i));
    return equal("when the belt closed", Duration.ofHours(last), elapsed());
}
