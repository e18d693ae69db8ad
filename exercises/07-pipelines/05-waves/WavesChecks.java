import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Explore.*;

import minitest.explore.Journal;

void main() {
    test(
            "waves double, up to the widest",
            explored(() -> rollsOut("abcdefghij", 3, "", "abcdefghij", "a0 b1 c1 d3 e3 f3 g4 h4 i4 j5")));
    test("a failed first host stops everything", explored(() -> rollsOut("abc", 4, "a", "", "a0")));
    test(
            "a wave with a failure is finished, and is the last",
            explored(() -> rollsOut("abcdefgh", 4, "e", "abcdfg", "a0 b1 c1 d3 e3 f3 g3")));
    test("no hosts is no trouble", explored(() -> rollsOut("", 2, "", "", "")));
    test("a long rollout keeps to the widest", explored(() -> {
        List<String> hosts =
                IntStream.range(0, 70).mapToObj(n -> "host " + n).toList();
        return equal(
                "hosts done, of 70, one at a time",
                70,
                Waves.rollOut(hosts, 1, _ -> true).size());
    }));
    suite();
}

// Each host takes a minute, but b takes two.
boolean rollsOut(String hosts, int widest, String broken, String worked, String starts) {
    Journal<String> started = new Journal<>();
    List<String> result =
            Waves.rollOut(hosts.chars().mapToObj(Character::toString).toList(), widest, host -> {
                started.add(host + elapsed().toMinutes());
                sleep(Duration.ofMinutes(host.equals("b") ? 2 : 1));
                return !host.equals(broken);
            });
    return equal(
                    "each host, and the minute it started",
                    starts,
                    started.entries().stream().sorted().collect(Collectors.joining(" ")))
            && equal("the hosts returned", worked, String.join("", result));
}
