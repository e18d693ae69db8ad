import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.Explore.*;
import static minitest.explore.Inputs.*;

import minitest.explore.Journal;

void main() {
    test("the lines are in the order of the items", explored(() -> ringsUp(List.of("coffee", "tea"), 0)));
    test("delivery is charged once", explored(() -> ringsUp(List.of("tea", "milk"), 100)));
    test(
            "several prices are looked up at the same time",
            explored(() -> ringsUp(List.of("tea", "jam", "egg"), 0)
                    && that(
                            elapsed().toSeconds() < 9,
                            "Three look-ups of 3 s each should overlap, and so take less than 9 s, but they took "
                                    + elapsed().toSeconds() + " s.")));
    test(
            "any basket is rung up",
            scheduled(given -> ringsUp(
                    given.any("items", lists(oneOf("tea", "milk", "coffee"), 0, 9)),
                    given.any("delivery", ints(0, 5)))));
    suite();
}

// An item costs as much as its name has letters, and takes as many seconds to look up.
boolean ringsUp(List<String> items, int delivery) {
    Journal<String> asked = new Journal<>();
    TillReceipt.Receipt receipt = TillReceipt.ringUp(
            items,
            item -> {
                asked.add(item);
                sleep(Duration.ofSeconds(item.length()));
                return item.length();
            },
            delivery);
    return equal(
                    "for the items " + items + ", the receipt's lines",
                    items.stream().map(item -> item + " " + item.length()).toList(),
                    receipt.lines())
            && equal(
                    "the total of %s with a delivery of %d".formatted(receipt.lines(), delivery),
                    delivery + String.join("", items).length(),
                    receipt.total())
            && equal("for the items " + items + ", the number of look-ups", items.size(), asked.size());
}
