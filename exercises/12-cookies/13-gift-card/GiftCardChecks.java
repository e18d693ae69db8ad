import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Explore.*;

import minitest.explore.Journal;

void main() {
    test("a card pays until it is empty", explored(() -> {
        GiftCard shop = new GiftCard(Map.of("rose", 500, "fern", 900));
        return equal("spending 300 of 500 pence", true, shop.spend("rose", 300))
                && equal("spending 201 of 200 pence", false, shop.spend("rose", 201))
                && equal("spending 200 of 200 pence", true, shop.spend("rose", 200))
                && equal("spending 0 of 0 pence", true, shop.spend("rose", 0))
                && equal("pence left on a card of 500, after spending 300 and 200", 0, shop.balance("rose"))
                && equal("pence left on a card of 900 that was not used", 900, shop.balance("fern"));
    }));
    test("an unknown card buys nothing", explored(() -> {
        GiftCard shop = new GiftCard(Map.of("rose", 500));
        return equal("spending 1 penny with the unknown code \"guess\"", false, shop.spend("guess", 1))
                && equal("spending 0 pence with the unknown code \"guess\"", false, shop.spend("guess", 0))
                && equal("the balance of the unknown code \"guess\"", 0, shop.balance("guess"));
    }));
    test(
            "a card for one pie buys one, however many tabs try",
            explored(() -> buys(300, List.of(300, 300), List.of(300))));
    test(
            "a card for three pies buys all three at once",
            explored(() -> buys(900, List.of(300, 300, 300), List.of(300, 300, 300))));
    test(
            "a price that is too high does not spoil a fair one",
            explored(() -> buys(500, List.of(900, 300), List.of(300))));
    suite();
}

boolean buys(int pence, List<Integer> prices, List<Integer> affordable) {
    GiftCard shop = new GiftCard(Map.of("rose", pence));
    Journal<Integer> paid = new Journal<>();
    run(() -> prices.forEach(price -> go("tab", () -> {
        if (shop.spend("rose", price)) paid.add(price);
    })));
    int spent = affordable.stream().mapToInt(price -> price).sum();
    return equal(
                    "Tabs try to spend " + prices + " pence at the same time, from one card of " + pence
                            + ". The amounts for which spend gave true",
                    affordable,
                    paid.entries())
            && equal(
                    "pence left after paying " + affordable + " from " + pence,
                    pence - spent,
                    shop.balance("rose"));
}
