import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.Explore.*;
import static minitest.explore.Inputs.*;

import minitest.explore.Input;

void main() {
    test(
            "a full class is all present",
            explored(() -> equal(
                    "those present, when Ada and Ben both answer",
                    Set.of("Ada", "Ben"),
                    RollCall.call(List.of("Ada", "Ben"), _ -> true))));
    test(
            "the absent are left out",
            explored(() -> equal(
                    "those present, when Ada and Cy answer and Ben does not",
                    Set.of("Ada", "Cy"),
                    RollCall.call(List.of("Ada", "Ben", "Cy"), name -> !name.equals("Ben")))));
    test("slow pupils are asked together, and waited for", explored(() -> {
        Set<String> present = RollCall.call(List.of("Ada", "Ben", "Cy"), name -> {
            sleep(Duration.ofHours(name.length()));
            return !name.equals("Cy");
        });
        return equal(
                        "those present, when Ada and Ben answer after 3 h and Cy does not",
                        Set.of("Ada", "Ben"),
                        present)
                && equal(
                        "the time taken to ask three pupils who take 3 h, 3 h and 2 h",
                        Duration.ofHours(3),
                        elapsed());
    }));
    test(
            "a pupil may have any name",
            explored(() -> equal(
                            "those present, when a pupil named \"absent\" answers",
                            Set.of("absent"),
                            RollCall.call(List.of("absent"), _ -> true))
                    && that(
                            RollCall.call(List.of(""), _ -> true).equals(Set.of("")),
                            "A pupil whose name is the empty string answered, and was not counted as present.")));
    test("a whole school can be called", once("2,500 pupils", () -> {
        List<String> school =
                IntStream.range(0, 2_500).mapToObj(n -> "pupil " + n).toList();
        Set<String> present = RollCall.call(school, _ -> {
            sleep(Duration.ofMinutes(1));
            return true;
        });
        return equal("how many are present", 2_500, present.size())
                && equal("the time taken, at a minute a pupil", Duration.ofMinutes(1), elapsed());
    }));
    test("any class can be called, even an empty one or one with namesakes", scheduled(given -> {
        Input<List<String>> pupils = lists(oneOf("Jo", "Ada", "Ben", "Cleo"), 0, 5);
        List<String> names = given.any("names", pupils);
        List<String> away = given.any("away", pupils);
        Set<String> present = RollCall.call(names, name -> {
            sleep(Duration.ofHours(name.length()));
            return !away.contains(name);
        });
        Set<String> expected = new TreeSet<>(names);
        away.forEach(expected::remove);
        int slowest = names.stream().mapToInt(String::length).max().orElse(0);
        return equal("those present", expected, present)
                && equal("the time taken, at an hour a letter", Duration.ofHours(slowest), elapsed());
    }));
    suite();
}
