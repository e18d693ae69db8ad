import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.ExpectChan.*;
import static minitest.explore.Explore.*;
import static minitest.explore.Inputs.*;

import csp.*;
import minitest.explore.Overlap;

void main() {
    test(
            "each bucket passes each neighbour in turn",
            explored(() -> equal(
                    "the buckets at the barn, each with the neighbours who handled it",
                    List.of("1 via a via b", "2 via a via b"),
                    carried(2, "a", "b"))));
    test(
            "with no neighbours the buckets still arrive",
            explored(() -> equal(
                    "the buckets at the barn, each with the neighbours who handled it",
                    List.of("1", "2"),
                    carried(2))));
    test("three neighbours move five buckets in 7 seconds", explored(() -> moves(5, List.of("a", "b", "c"))));
    test("a bucket sets off before the next is drawn", explored(() -> {
        Chan<String> well = Chan.unbuffered("well");
        Chan<String> barn = BucketBrigade.line(well, List.of(neighbour("a"), neighbour("b")));
        go("winder", () -> {
            well.send("1");
            sleep(Duration.ofHours(1));
            well.close();
        });
        barn.receive();
        return equal(
                        "when the only bucket had passed two neighbours, at a second each, with the well open for an hour",
                        Duration.ofSeconds(2),
                        elapsed())
                && closes("the barn's end of the line, after the well had closed", barn);
    }));
    test(
            "any number of neighbours move any number of buckets",
            scheduled(
                    25,
                    given -> moves(
                            given.any("buckets", ints(0, 6)),
                            given.any("neighbours", lists(oneOf("b", "a", "c"), 0, 6)))));
    test("a long line works", once("150 neighbours and 3 buckets", () -> moves(3, Collections.nCopies(150, "a"))));
    test("a deep well is emptied", once("2 neighbours and 1,200 buckets", () -> moves(1_200, List.of("a", "b"))));
    suite();
}

List<String> carried(int buckets, String... names) {
    Chan<String> well = Chan.unbuffered("well");
    Chan<String> barn =
            BucketBrigade.line(well, Stream.of(names).map(this::neighbour).toList());
    go("winder", () -> {
        for (int bucket = 1; bucket <= buckets; bucket++) well.send(String.valueOf(bucket));
        well.close();
    });
    List<String> arrived = new ArrayList<>();
    for (String bucket : barn) arrived.add(bucket);
    return arrived;
}

UnaryOperator<String> neighbour(String name) {
    Overlap hands = new Overlap();
    return bucket -> {
        that(hands.current() == 0, "Neighbour " + name + " has been handed two buckets at once.");
        hands.busyFor(Duration.ofSeconds(1));
        return bucket + " via " + name;
    };
}

boolean moves(int buckets, List<String> names) {
    String route = names.stream().map(name -> " via " + name).collect(Collectors.joining());
    List<String> expected = IntStream.rangeClosed(1, buckets)
            .mapToObj(bucket -> bucket + route)
            .toList();
    int seconds = buckets == 0 || names.isEmpty() ? 0 : names.size() + buckets - 1;
    return equal(
                    "the buckets at the barn, each with the neighbours who handled it",
                    expected,
                    carried(buckets, names.toArray(String[]::new)))
            && equal(
                    "the time taken, at a second for each neighbour and bucket",
                    Duration.ofSeconds(seconds),
                    elapsed());
}
