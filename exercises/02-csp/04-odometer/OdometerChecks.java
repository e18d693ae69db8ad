import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.ExpectChan.*;
import static minitest.explore.Explore.*;
import static minitest.explore.Inputs.*;

import csp.*;

void main() {
    test("each trip is answered with the total so far", explored(() -> drive("van", 5, 3, 10)));
    test("with no trips, totals is only closed", explored(() -> drive("van")));
    test("two vans keep their own totals", explored(() -> {
        go("other driver", () -> drive("other van", 100, 200));
        return drive("van", 1, 2);
    }));
    test("a trip of no length is answered too", explored(() -> drive("van", 4, 0, 1)));
    test("the next trip is not taken until the total has been sent", explored(() -> {
        Chan<Integer> trips = reported(List.of(5, 3, 10));
        Chan<Integer> totals = Chan.unbuffered("totals");
        go("van", () -> Odometer.total(trips, totals));
        for (int sent = 0; sent < 3; sent++) {
            sleep(Duration.ofHours(1));
            equal(
                    "with trips of 5, 3 and 10 waiting, how many had been taken before anybody received total number "
                            + (sent + 1),
                    sent + 1,
                    3 - trips.size());
            totals.receive();
        }
        return closes("totals, after the last total", totals);
    }));
    test("any trips give the right totals, however early they are reported", scheduled(given -> {
        List<Integer> lengths = given.any("trips", lists(ints(0, 100_000), 0, 12));
        Chan<Integer> trips = reported(lengths);
        Chan<Integer> totals = Chan.unbuffered("totals");
        go("van", () -> Odometer.total(trips, totals));
        List<Integer> sent = new ArrayList<>();
        for (int total : totals) sent.add(total);
        return equal(
                "the totals",
                lengths.stream()
                        .gather(Gatherers.scan(() -> 0, Integer::sum))
                        .toList(),
                sent);
    }));
    suite();
}

boolean drive(String van, int... lengths) {
    Chan<Integer> trips = Chan.unbuffered(van + " trips");
    Chan<Integer> totals = Chan.unbuffered(van + " totals");
    go(van, () -> Odometer.total(trips, totals));
    List<Integer> driven = new ArrayList<>();
    int sum = 0;
    for (int length : lengths) {
        sends("the " + van + "'s next trip", length, trips);
        sum += length;
        driven.add(length);
        receives("the " + van + "'s total after the trips " + driven, sum, totals);
    }
    trips.close();
    return closes("totals, after trips had closed", totals);
}

Chan<Integer> reported(List<Integer> lengths) {
    Chan<Integer> trips = Chan.buffered("trips", lengths.size());
    lengths.forEach(trips::send);
    trips.close();
    return trips;
}
