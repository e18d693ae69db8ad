import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Explore.*;

import minitest.search.Exploration;

void main() {
    test(
            "a full class is all present",
            explored(() -> equal(Set.of("Ada", "Ben"), RollCall.call(List.of("Ada", "Ben"), _ -> true))));
    test(
            "the absent are left out",
            explored(() -> equal(
                    Set.of("Ada", "Cy"), RollCall.call(List.of("Ada", "Ben", "Cy"), name -> !name.equals("Ben")))));
    test("slow pupils are asked together, and waited for", explored(() -> {
        Set<String> present = RollCall.call(List.of("Ada", "Ben", "Cy"), name -> {
            sleep(Duration.ofHours(name.length()));
            return !name.equals("Cy");
        });
        return equal(Set.of("Ada", "Ben"), present) && equal("the time taken", Duration.ofHours(3), elapsed());
    }));
    test(
            "a pupil may have any name",
            explored(() -> equal(Set.of("absent"), RollCall.call(List.of("absent"), _ -> true))));
    test("a whole school can be called", () -> {
        List<String> school =
                IntStream.range(0, 150).mapToObj(n -> "pupil " + n).toList();
        // Once is enough, and a thousand times would be slow.
        Exploration run = follow(
                List.of(), () -> equal(150, RollCall.call(school, _ -> true).size()));
        return that(
                run.passed(),
                "With 150 pupils: " + (run.passed() ? "" : run.finding().message()));
    });
    suite();
}
