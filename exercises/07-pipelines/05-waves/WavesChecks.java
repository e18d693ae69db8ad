import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.Explore.*;
import static minitest.explore.Inputs.*;

import minitest.Scenario;
import minitest.explore.Journal;

void main() {
    test(
            "waves double, up to the widest",
            explored(() -> rollsOut("abcdefghij", 3, "", 0, 1, 1, 3, 3, 3, 4, 4, 4, 5)));
    test("a failed first host stops everything", explored(() -> rollsOut("abc", 4, "a", 0)));
    test(
            "a wave with a failure is finished, and is the last",
            explored(() -> rollsOut("abcdefgh", 4, "e", 0, 1, 1, 3, 3, 3, 3)));
    test("no hosts is no trouble", explored(() -> rollsOut("", 2, "")));
    test("a long rollout keeps to the widest", explored(() -> {
        List<String> hosts =
                IntStream.range(0, 70).mapToObj(n -> "host " + n).toList();
        return equal(
                "hosts done, of 70, one at a time",
                70,
                Waves.rollOut(hosts, 1, _ -> true).size());
    }));
    test("hosts keep their order, whatever their names and however long they take", scheduled(given -> {
        List<String> hosts = given.any(
                "hosts",
                lists(oneOf("oak", "ash", "yew", "elm", "fir", "box", "bay", "broken"), 0, 9)
                        .map(all -> all.stream().distinct().toList()));
        int widest = given.any("widest", ints(1, 5));
        int tried = 0;
        for (int width = 1; tried < hosts.size() && !hosts.subList(0, tried).contains("broken"); width *= 2) {
            tried = Math.min(hosts.size(), tried + Math.min(width, widest));
        }
        List<String> worked = Waves.rollOut(hosts, widest, host -> {
            sleep(Duration.ofMinutes(10L - hosts.indexOf(host)));
            return !host.equals("broken");
        });
        return equal(
                "the hosts returned",
                hosts.stream()
                        .limit(tried)
                        .filter(host -> !host.equals("broken"))
                        .toList(),
                worked);
    }));
    test(
            "waves go on doubling, however wide they get",
            once("1,500 hosts that take 30 days each, and a widest of 300", () -> {
                List<String> hosts =
                        IntStream.range(0, 1_500).mapToObj(n -> "host " + n).toList();
                Journal<Long> starts = new Journal<>();
                List<String> worked = Waves.rollOut(hosts, 300, _ -> {
                    starts.add(elapsed().toDays() / 30);
                    sleep(Duration.ofDays(30));
                    return true;
                });
                Map<Long, Long> waves = starts.entries().stream()
                        .collect(Collectors.groupingBy(month -> month, TreeMap::new, Collectors.counting()));
                return equal(
                                "how many hosts each wave had",
                                List.of(1L, 2L, 4L, 8L, 16L, 32L, 64L, 128L, 256L, 300L, 300L, 300L, 89L),
                                List.copyOf(waves.values()))
                        && equal("the hosts returned", hosts, worked);
            }));
    suite();
}

// Each letter is a host. The first of them start at these minutes, and the rest never do.
boolean rollsOut(String letters, int widest, String broken, int... minutes) {
    record Start(String host, Duration time) {}
    List<String> hosts = letters.chars().mapToObj(Character::toString).toList();
    Scenario story = new Scenario();
    story.did("rollOut is called with the hosts " + hosts + " and a widest of " + widest);
    Journal<Start> started = new Journal<>();
    List<String> worked = Waves.rollOut(hosts, widest, host -> {
        int takes = host.equals("b") ? 2 : 1;
        started.add(new Start(host, elapsed()));
        story.did(elapsed().toMinutes() + " min: " + host + " starts, and "
                + (host.equals(broken) ? "fails" : "succeeds") + " after " + takes + " min");
        sleep(Duration.ofMinutes(takes));
        return !host.equals(broken);
    });
    List<Start> starts = started.entries().stream()
            .sorted(Comparator.comparing(Start::host))
            .toList();
    List<String> due = hosts.subList(0, minutes.length);
    List<String> begun = starts.stream().map(Start::host).toList();
    if (!begun.equals(due)) {
        for (int minute : IntStream.of(minutes).distinct().toArray()) {
            equal(
                    story
                            + "Waves have 1, 2, 4, 8 hosts and so on, up to the widest, and a wave's hosts start together. The wave at "
                            + minute + " min",
                    due.stream()
                            .filter(host -> minutes[due.indexOf(host)] == minute)
                            .toList(),
                    starts.stream()
                            .filter(start -> start.time().toMinutes() == minute)
                            .map(Start::host)
                            .toList());
        }
        String rule = broken.isEmpty() ? "" : "No wave may start after one with a failure. ";
        equal(story + rule + "The hosts that were started", due, begun);
    }
    for (int i = 0; i < minutes.length; i++) {
        equal(
                story + "When " + due.get(i) + " started",
                Duration.ofMinutes(minutes[i]),
                starts.get(i).time());
    }
    return story.expect(
            "The hosts returned",
            due.stream().filter(host -> !host.equals(broken)).toList(),
            worked);
}
