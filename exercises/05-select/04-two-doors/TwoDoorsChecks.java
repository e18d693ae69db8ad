import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Explore.*;

import csp.*;
import minitest.search.Exploration;

void main() {
    test(
            "two doors that nobody uses give an empty notebook",
            explored(() -> equal(List.of(), TwoDoors.admit(door("front", 1), door("side", 1)))));
    test(
            "visitors are noted in order of arrival",
            explored(() -> equal(
                    List.of("side 1", "front 2", "side 3"),
                    TwoDoors.admit(door("front", 4, 2), door("side", 4, 1, 3)))));
    test("the attendant waits without spinning", () -> waitsQuietly(1, 600) && waitsQuietly(600, 1));
    test(
            "either door may stay open longer",
            explored(() ->
                    equal(List.of("front 1", "side 5"), TwoDoors.admit(door("front", 2, 1), door("side", 6, 5)))
                            && equal(
                                    List.of("side 1", "front 5"),
                                    TwoDoors.admit(door("front", 6, 5), door("side", 2, 1)))));
    test("visitors who come close together keep their order", explored(() -> {
        Chan<String> front = Chan.unbuffered();
        Chan<String> side = Chan.unbuffered();
        go("visitors", () -> {
            front.send("Ada");
            side.send("Ben");
            front.close();
            side.close();
        });
        return equal(List.of("Ada", "Ben"), TwoDoors.admit(front, side));
    }));
    suite();
}

// The times are minutes from now.
ReceiveChan<String> door(String name, int shutsAt, int... arrivals) {
    Chan<String> door = Chan.unbuffered(name);
    Duration start = elapsed();
    go(name + " door", () -> {
        for (int minute : arrivals) {
            sleep(start.plusMinutes(minute).minus(elapsed()));
            door.send(name + " " + minute);
        }
        sleep(start.plusMinutes(shutsAt).minus(elapsed()));
        door.close();
    });
    return door;
}

boolean waitsQuietly(int frontShuts, int sideShuts) {
    Exploration evening =
            follow(List.of(), () -> TwoDoors.admit(door("front", frontShuts), door("side", sideShuts)));
    return that(
            evening.trace().steps().size() < 50,
            "Nobody came, the front door shut at minute " + frontShuts + " and the side door at " + sideShuts
                    + ", and yet the attendant kept busy. Is a case firing over and over?");
}
