import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.Explore.*;

void main() {
    test("each change starts from the result of the one before", explored(() -> {
        PriceList list = new PriceList(List.of(3, 5));
        list.change(raiseBy(1));
        list.change(raiseBy(10));
        return equal("[3, 5] raised by 1 and by 10", List.of(14, 16), list.current());
    }));
    test("two changes at once both count", explored(() -> {
        PriceList list = new PriceList(List.of(3, 5));
        run(() -> {
            go("Ada", () -> list.change(raiseBy(1)));
            go("Ben", () -> list.change(raiseBy(10)));
        });
        return equal("[3, 5] raised by 1 and by 10", List.of(14, 16), list.current());
    }));
    test("a till sees all of a change or none of it", explored(() -> {
        PriceList list = new PriceList(List.of(3, 5));
        go("manager", () -> list.change(raiseBy(1)));
        List<Integer> seen = List.copyOf(list.current());
        return that(
                seen.equals(List.of(3, 5)) || seen.equals(List.of(4, 6)),
                "While [3, 5] was being raised by 1, a till saw " + seen + ". It should see [3, 5] or [4, 6].");
    }));
    test("a till never waits for a slow edit", explored(() -> {
        PriceList list = new PriceList(List.of(3, 5));
        go("manager", () -> list.change(slowly(raiseBy(1))));
        sleep(Duration.ofSeconds(10));
        List<Integer> seen = list.current();
        return equal(
                        "when current() returned, called 10 s into an edit that takes a minute",
                        Duration.ofSeconds(10),
                        elapsed())
                && equal("the prices during the edit", List.of(3, 5), seen);
    }));
    test("prices that have been read never change afterwards", explored(() -> {
        List<Integer> opening = new ArrayList<>(List.of(3, 5));
        PriceList list = new PriceList(opening);
        List<Integer> first = list.current();
        opening.clear();
        equal(
                "a list that current() had returned, after the caller cleared the list given to the constructor",
                List.of(3, 5),
                first);
        List<Integer> draft = new ArrayList<>(List.of(7));
        list.change(_ -> draft);
        List<Integer> second = list.current();
        draft.clear();
        return equal("a list that current() had returned, after a later change", List.of(3, 5), first)
                && equal(
                        "a list that current() had returned, after the caller cleared the list that its edit returned",
                        List.of(7),
                        second);
    }));
    test("an edit that throws changes nothing, and holds nobody up", explored(() -> {
        PriceList list = new PriceList(List.of(3, 5));
        raises(
                "change, when its edit throws",
                NoSuchElementException.class,
                () -> list.change(_ -> {
                    throw new NoSuchElementException("no such product");
                }));
        go("next manager", () -> list.change(raiseBy(1))).join();
        return equal("[3, 5] after a failed edit and a rise of 1", List.of(4, 6), list.current());
    }));
    test(
            "no change is lost however often its manager is beaten to it",
            once("30 managers whose edits take a minute", () -> {
                PriceList list = new PriceList(List.of(0));
                run(() ->
                        IntStream.range(0, 30).forEach(_ -> go("manager", () -> list.change(slowly(raiseBy(1))))));
                return equal("[0] raised by 1 by each of 30 managers at once", List.of(30), list.current());
            }));
    suite();
}

UnaryOperator<List<Integer>> raiseBy(int pence) {
    return prices -> prices.stream().map(price -> price + pence).toList();
}

UnaryOperator<List<Integer>> slowly(UnaryOperator<List<Integer>> edit) {
    return prices -> {
        sleep(Duration.ofMinutes(1));
        return edit.apply(prices);
    };
}
