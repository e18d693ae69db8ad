import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.Explore.*;
import static minitest.explore.Inputs.*;

import csp.*;
import minitest.explore.Journal;

void main() {
    test("the exchange gets the circle as it was, all locked", explored(() -> {
        List<StampSwap.Album> albums = albums(3);
        List<StampSwap.Album> circle = List.of(albums.get(1), albums.get(2), albums.get(0));
        Journal<List<Integer>> seen = new Journal<>();
        StampSwap.pass(new ArrayList<>(circle), given -> {
            seen.add(numbers(given));
            for (var album : circle)
                that(!album.lock().tryLock(), "Album " + album.number() + " is not locked during the exchange.");
        });
        return equal("calls of exchange", 1, seen.size())
                && equal(
                        "with the albums numbered [1, 2, 0] passed in, those that exchange was given",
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
    test("a circle is not held up by strangers who are waiting for each other", explored(() -> {
        List<StampSwap.Album> albums = albums(4);
        for (String name : List.of("first circle", "second circle"))
            go(name, () -> StampSwap.pass(albums.subList(0, 2), _ -> sleep(Duration.ofHours(1))));
        sleep(Duration.ofMinutes(1));
        StampSwap.pass(albums.subList(2, 4), _ -> {});
        return equal(
                "while two circles take an hour each over albums 0 and 1, when a circle of albums 2 and 3 that came at 1 min met",
                Duration.ofMinutes(1),
                elapsed());
    }));
    test(
            "an album may have any number",
            explored(() -> locksAll(numbered(List.of(1_000_000, 0, Integer.MAX_VALUE)))));
    test("albums whose numbers are far apart may pass in opposite directions", explored(() -> {
        // These two numbers share a bucket in a small hash table, which then keeps them as they came.
        List<StampSwap.Album> albums = numbered(List.of(1_024, 2_048));
        run(() -> Stream.of(albums, albums.reversed())
                .forEach(circle -> go("circle " + numbers(circle), () -> swap(circle))));
        return noneIsLocked(albums);
    }));
    test("an exchange that throws leaves nothing locked", explored(() -> {
        List<StampSwap.Album> albums = albums(3);
        raises(
                "pass, when exchange throws",
                ArithmeticException.class,
                () -> StampSwap.pass(albums, _ -> {
                    throw new ArithmeticException("a quarrel");
                }));
        return noneIsLocked(albums);
    }));
    test(
            "any circles may meet at once",
            scheduled(given -> meet(given.any(
                    "circles",
                    lists(
                            lists(ints(0, 5), 1, 5)
                                    .map(circle ->
                                            circle.stream().distinct().toList()),
                            1,
                            4)))));
    test(
            "a very large circle is all locked",
            once("1,100 albums", () -> locksAll(albums(1_100).reversed())));
    test(
            "a hall full of separate circles meets at the same time",
            once(
                    "150 circles of two",
                    () -> meetApart(IntStream.range(0, 300).boxed().toList(), 2)));
    suite();
}

List<StampSwap.Album> albums(int count) {
    return numbered(IntStream.range(0, count).boxed().toList());
}

boolean meet(List<List<Integer>> circles) {
    List<StampSwap.Album> albums =
            albums(1 + circles.stream().mapToInt(Collections::max).max().orElse(0));
    run(() -> circles.forEach(circle -> go(
            "circle " + circle, () -> swap(circle.stream().map(albums::get).toList()))));
    return noneIsLocked(albums);
}

boolean meetApart(List<Integer> numbers, int size) {
    List<StampSwap.Album> albums = numbered(numbers);
    run(() -> albums.stream()
            .gather(Gatherers.windowFixed(size))
            .forEach(circle -> go("circle", () -> swap(circle))));
    return equal("the time for 5-minute exchanges with nobody in common", Duration.ofMinutes(5), elapsed())
            && noneIsLocked(albums);
}

void swap(List<StampSwap.Album> circle) {
    Journal<List<Integer>> seen = new Journal<>();
    StampSwap.pass(circle, given -> {
        seen.add(numbers(given));
        sleep(Duration.ofMinutes(5));
    });
    equal("calls of exchange for the albums " + numbers(circle), 1, seen.size());
    equal(
            "the albums that exchange was given",
            numbers(circle),
            seen.entries().getFirst());
}

boolean locksAll(List<StampSwap.Album> circle) {
    StampSwap.pass(
            circle,
            _ -> circle.forEach(album -> that(
                    !album.lock().tryLock(), "Album " + album.number() + " is not locked during the exchange.")));
    return noneIsLocked(circle);
}

boolean noneIsLocked(List<StampSwap.Album> albums) {
    for (var album : albums) {
        that(album.lock().tryLock(), "Album " + album.number() + " was left locked.");
        album.lock().unlock();
    }
    return true;
}

List<Integer> numbers(List<StampSwap.Album> circle) {
    return circle.stream().map(StampSwap.Album::number).toList();
}

List<StampSwap.Album> numbered(List<Integer> numbers) {
    return numbers.stream()
            .map(n -> new StampSwap.Album(n, new Mutex("album " + n)))
            .toList();
}
