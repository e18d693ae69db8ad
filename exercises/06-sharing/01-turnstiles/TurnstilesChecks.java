import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.Explore.*;
import static minitest.explore.Inputs.*;

void main() {
    test("one turnstile counts rightly", explored(() -> {
        Turnstiles stadium = new Turnstiles();
        stadium.enter();
        stadium.enter();
        stadium.leave();
        return equal("inside() after two entered and one left", 1, stadium.inside())
                && equal("busiest() after two entered and one left", 2, stadium.busiest());
    }));
    test("nobody is lost when three enter together", explored(() -> {
        Turnstiles stadium = new Turnstiles();
        run(() -> List.of("north", "east", "west").forEach(gate -> go(gate, stadium::enter)));
        return equal("inside() after three entered", 3, stadium.inside())
                && equal("busiest() after three entered", 3, stadium.busiest());
    }));
    test("people may enter and leave together", explored(() -> {
        Turnstiles stadium = new Turnstiles();
        stadium.enter();
        run(() -> {
            go("way in", stadium::enter);
            go("way out", stadium::leave);
        });
        return equal("inside() after two entered and one left", 1, stadium.inside());
    }));
    test("the officer never sees more inside than the busiest", explored(() -> {
        Turnstiles stadium = new Turnstiles();
        go("north", stadium::enter);
        int inside = stadium.inside();
        int busiest = stadium.busiest();
        return that(
                busiest >= inside,
                "inside() gave " + inside + ", and then busiest() gave " + busiest + ". It can never be less.");
    }));
    test("the turnstiles still work after the officer has looked", explored(() -> {
        Turnstiles stadium = new Turnstiles();
        run(() -> {
            go("north", stadium::enter);
            go("officer", stadium::inside);
        });
        stadium.leave();
        return equal("inside() after one entered and left", 0, stadium.inside());
    }));
    test("nobody is counted twice when two leave together", explored(() -> {
        Turnstiles stadium = new Turnstiles();
        stadium.enter();
        stadium.enter();
        run(() -> List.of("north", "south").forEach(gate -> go(gate, stadium::leave)));
        return equal("inside() after both had left", 0, stadium.inside());
    }));
    test("each stadium keeps its own record, as crowds come and go", scheduled(given -> {
        List<Integer> crowds = given.any("crowds that each enter and then leave", lists(ints(1, 9), 0, 5));
        new Turnstiles().enter();
        Turnstiles stadium = new Turnstiles();
        for (int crowd : crowds) {
            for (int n = 0; n < crowd; n++) stadium.enter();
            equal(
                    "One person is inside another Turnstiles, and each must keep its own counts.\ninside() after "
                            + crowd + " entered this one",
                    crowd,
                    stadium.inside());
            for (int n = 0; n < crowd; n++) stadium.leave();
        }
        return equal("busiest() after them all", crowds.stream().reduce(0, Math::max), stadium.busiest());
    }));
    suite();
}
