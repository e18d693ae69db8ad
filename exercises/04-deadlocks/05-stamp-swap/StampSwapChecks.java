import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Explore.*;

import csp.*;
import minitest.explore.Journal;

void main() {
    test("the exchange gets the circle as it was, all locked", explored(() -> {
        List<StampSwap.Album> albums = albums(3);
        List<StampSwap.Album> circle = List.of(albums.get(1), albums.get(2), albums.get(0));
        Journal<List<Integer>> seen = new Journal<>();
        StampSwap.pass(new ArrayList<>(circle), given -> {
            seen.add(given.stream().map(StampSwap.Album::number).toList());
            for (var album : circle)
                that(!album.lock().tryLock(), "Album " + album.number() + " is not locked during the exchange.");
        });
        return equal("calls of exchange", 1, seen.size())
                && equal(
                        "the order that exchange was given",
                        List.of(1, 2, 0),
                        seen.entries().getFirst());
    }));
    test(
            "two collectors may pass in opposite directions",
            explored(() -> meet(List.of(List.of(0, 1), List.of(1, 0)))));
    test(
            "larger circles may overlap",
            explored(() -> meet(List.of(List.of(0, 2, 1), List.of(1, 2, 3), List.of(3, 0)))));
    test(
            "circles with nobody in common meet at the same time",
            explored(() -> meet(List.of(List.of(0, 1), List.of(3, 2)))
                    && equal("the time for two 5-minute exchanges", Duration.ofMinutes(5), elapsed())));
    test("even while another circle is waiting", explored(() -> {
        List<StampSwap.Album> albums = albums(4);
        for (String name : List.of("first circle", "second circle"))
            go(name, () -> StampSwap.pass(albums.subList(0, 2), _ -> sleep(Duration.ofHours(1))));
        sleep(Duration.ofMinutes(1));
        StampSwap.pass(albums.subList(2, 4), _ -> {});
        return equal("when a circle that came at 1 min met", Duration.ofMinutes(1), elapsed());
    }));
    test("any number will do, and a quarrel leaves nothing locked", explored(() -> {
        var album = new StampSwap.Album(1_000_000, new Mutex("album"));
        raises(
                ArithmeticException.class,
                () -> StampSwap.pass(List.of(album), _ -> {
                    that(!album.lock().tryLock(), "Album 1000000 is not locked during the exchange.");
                    throw new ArithmeticException("a quarrel");
                }));
        return that(album.lock().tryLock(), "The album was left locked when exchange threw.");
    }));
    suite();
}

List<StampSwap.Album> albums(int count) {
    return IntStream.range(0, count)
            .mapToObj(n -> new StampSwap.Album(n, new Mutex("album " + n)))
            .toList();
}

boolean meet(List<List<Integer>> circles) {
    List<StampSwap.Album> albums = albums(4);
    run(() -> circles.forEach(circle -> go(
            "circle " + circle,
            () -> StampSwap.pass(circle.stream().map(albums::get).toList(), _ -> sleep(Duration.ofMinutes(5))))));
    return that(albums.stream().allMatch(album -> album.lock().tryLock()), "An album was left locked.");
}
