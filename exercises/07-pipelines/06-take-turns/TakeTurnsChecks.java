import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.Explore.*;
import static minitest.explore.Inputs.*;

import csp.flow.*;
import minitest.explore.Journal;
import minitest.explore.Overlap;

void main() {
    test("east and west take turns", explored(() -> gives("ba", "YY", "bYaY")));
    test(
            "when one runs out, the rest of the other follows",
            explored(() -> gives("a", "XYZ", "aXYZ") && gives("abc", "X", "aXbc")));
    test(
            "either source may be empty, or both",
            explored(() -> gives("", "XY", "XY") && gives("ab", "", "ab") && gives("", "", "")));
    test("a host does not wait for the one after it", explored(() -> {
        Source<String> slow = Source.later(Duration.ofMinutes(5), "X");
        List<Duration> times = new ArrayList<>();
        List<String> got = new ArrayList<>();
        TakeTurns.of(hosts("ab"), slow).forEach(host -> {
            got.add(host);
            times.add(elapsed());
        });
        String story = "with a and b ready in the east, and X due from the west at 5 min, ";
        return equal(story + "the hosts", names("aXb"), got)
                && equal(story + "when a came", Duration.ZERO, times.get(0))
                && equal(story + "when X came", Duration.ofMinutes(5), times.get(1))
                && equal(story + "when b came", Duration.ofMinutes(5), times.get(2));
    }));
    test("stopping early leaves neither source running", explored(() -> {
        Overlap running = new Overlap();
        TakeTurns.of(manyHosts(running, new Journal<>()), manyHosts(running, new Journal<>()))
                .take(2)
                .toList();
        return equal("sources still running after the consumer took two hosts", 0, running.current());
    }));
    test("a failure of either source reaches the consumer, and stops the other", explored(() -> {
        Overlap running = new Overlap();
        Source<String> sound = manyHosts(running, new Journal<>());
        Source<String> broken = Source.generate(_ -> {
            throw new NoSuchElementException("the data centre is down");
        });
        return raises(
                        "consuming it, when west throws",
                        NoSuchElementException.class,
                        TakeTurns.of(sound, broken)::toList)
                && raises(
                        "consuming it, when east throws",
                        NoSuchElementException.class,
                        TakeTurns.of(broken, sound)::toList)
                && equal("sources still running after the failure", 0, running.current());
    }));
    test("a second consumer starts afresh", explored(() -> {
        Source<String> both = TakeTurns.of(hosts("ab"), hosts("X"));
        both.first();
        return equal(
                "Given east [a, b] and west [X], a first consumer took a and stopped. Each consumer must start afresh, and read east and west from their beginnings.\nWhat a second consumer of the same source got",
                names("aXb"),
                both.toList());
    }));
    test("neither source is read far ahead", once("200 hosts on each side, and a slow consumer", () -> {
        Journal<String> fetched = new Journal<>();
        Journal<String> given = new Journal<>();
        TakeTurns.of(manyHosts(new Overlap(), fetched), manyHosts(new Overlap(), fetched))
                .forEach(host -> {
                    given.add(host);
                    sleep(Duration.ofMinutes(1));
                    that(
                            fetched.size() <= given.size() + 10,
                            fetched.size() + " hosts had been fetched while the consumer was at number "
                                    + given.size() + ". The check allows a lead of 10.");
                });
        return true;
    }));
    test("any two lists of hosts take turns to the end", scheduled(given -> {
        String east = given.any("east", texts("abc", 0, 8));
        String west = given.any("west", texts("XYZ", 0, 8));
        StringBuilder expected = new StringBuilder();
        for (int turn = 0; turn < 8; turn++) {
            if (turn < east.length()) expected.append(east.charAt(turn));
            if (turn < west.length()) expected.append(west.charAt(turn));
        }
        return gives(east, west, expected.toString());
    }));
    suite();
}

// Each letter is a host.
List<String> names(String letters) {
    return letters.chars().mapToObj(Character::toString).toList();
}

Source<String> hosts(String letters) {
    return Source.from(names(letters));
}

boolean gives(String east, String west, String expected) {
    return equal(
            "given east " + names(east) + " and west " + names(west),
            names(expected),
            TakeTurns.of(hosts(east), hosts(west)).toList());
}

Source<String> manyHosts(Overlap running, Journal<String> fetched) {
    return Source.generate(out -> {
        running.begin();
        try {
            for (int n = 1; n <= 200; n++) {
                fetched.add("host " + n);
                out.accept("host " + n);
            }
        } finally {
            running.end();
        }
    });
}
