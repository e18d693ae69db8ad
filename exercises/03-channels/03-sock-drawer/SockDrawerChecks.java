import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.ExpectChan.*;
import static minitest.explore.Explore.*;
import static minitest.explore.Inputs.*;

import csp.*;

void main() {
    test(
            "matching socks are paired",
            explored(() -> equal(
                    "the drawer, for red, blue, blue, red",
                    List.of("blue pair", "red pair"),
                    sorted("red", "blue", "blue", "red"))));
    test(
            "the odd socks come last, in alphabetical order",
            explored(() -> equal(
                    "the drawer, for tan, red, red, red, grey",
                    List.of("red pair", "odd grey", "odd red", "odd tan"),
                    sorted("tan", "red", "red", "red", "grey"))));
    test("a pair is sent as soon as it is found", explored(() -> {
        Chan<String> socks = Chan.unbuffered("socks");
        ReceiveChan<String> drawer = SockDrawer.pairs(socks);
        for (int pair = 0; pair < 2; pair++) {
            socks.send("red");
            socks.send("red");
            receives(
                    "the drawer, after " + 2 * (pair + 1) + " red socks and with socks still open",
                    "red pair",
                    drawer);
        }
        socks.close();
        return closes("the drawer, after four red socks and the closing of socks", drawer);
    }));
    test(
            "any load of socks is sorted",
            scheduled(given -> sorts(given.any(
                    "socks",
                    lists(
                            oneOf("red", "blue", "tan", "white", "black", "pink")
                                    .map(String::new),
                            0,
                            14)))));
    test(
            "a laundry's load is sorted",
            once(
                    "1,200 pairs and 1,200 odd socks",
                    () -> sorts(IntStream.range(0, 3_600)
                            .mapToObj(n -> "shade " + n % 2_400)
                            .toList())));
    suite();
}

List<String> sorted(String... colours) {
    Chan<String> socks = Chan.buffered("socks", colours.length);
    for (String colour : colours) socks.send(colour);
    socks.close();
    List<String> found = new ArrayList<>();
    for (String item : SockDrawer.pairs(socks)) found.add(item);
    return found;
}

boolean sorts(List<String> colours) {
    List<String> expected = new ArrayList<>();
    Set<String> waiting = new TreeSet<>();
    for (String colour : colours) {
        if (waiting.remove(colour)) expected.add(colour + " pair");
        else waiting.add(colour);
    }
    waiting.forEach(colour -> expected.add("odd " + colour));
    return equal("the drawer", expected, sorted(colours.toArray(String[]::new)));
}
