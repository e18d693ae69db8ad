import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.Inputs.*;

void main() {
    test(
            "a test that always passes or always fails is not flaky",
            () -> finds(List.of(), 3, playing("good", "true true true"), playing("bad", "false false false")));
    test(
            "one odd run is enough, wherever it falls",
            () -> finds(
                    List.of("late", "early", "middle"),
                    4,
                    playing("late", "true true true false"),
                    playing("early", "false true true true"),
                    playing("middle", "false false true false")));
    test(
            "a test that keeps changing is named once",
            () -> finds(List.of("restless"), 4, playing("restless", "true false true false")));
    test(
            "an exception is a failed run",
            () -> finds(
                    List.of("sometimes"),
                    2,
                    playing("always", "IOException false"),
                    playing("sometimes", "IOException true")));
    test(
            "an AssertionError is a failed run",
            () -> finds(
                    List.of("sometimes"),
                    2,
                    playing("always", "AssertionError AssertionError"),
                    playing("sometimes", "true AssertionError")));
    test("no test is run more often than asked", () -> runsAtMost(2) && runsAtMost(1));
    test(
            "two tests with one name are judged apart",
            () -> finds(List.of(), 2, playing("twin", "true true"), playing("twin", "false false")));
    test("a test that fails only on its 5,000th run is found", () -> {
        var runs = new AtomicInteger();
        Test rare = new Test("rare", () -> runs.incrementAndGet() < 5_000);
        return returns("the flaky tests", List.of("rare"), () -> FlakyFinder.flaky(List.of(rare), 5_000));
    });
    test("the flaky ones are found among any tests", generated(given -> {
        int runs = given.any("runs", ints(1, 4));
        var results = given.any(
                "results", lists(lists(oneOf("true", "false", "IOException", "AssertionError"), runs, runs), 0, 5));
        Playing[] players = IntStream.range(0, results.size())
                .mapToObj(n -> new Playing("test " + n, results.get(n), new AtomicInteger()))
                .toArray(Playing[]::new);
        return finds(
                Stream.of(players)
                        .filter(Playing::isFlaky)
                        .map(Playing::name)
                        .toList(),
                runs,
                players);
    }));
    suite();
}

boolean runsAtMost(int runs) {
    Playing lucky = playing("lucky", "true");
    FlakyFinder.flaky(List.of(lucky.test()), runs);
    return that(
            lucky.runs().get() <= runs, "With runs = " + runs + ", flaky ran one test " + lucky.runs() + " times.");
}

boolean finds(List<String> expected, int runs, Playing... players) {
    String story = "";
    for (Playing player : players) {
        story += "Run after run, the test \"%s\" gives or throws: %s.\n"
                .formatted(player.name(), String.join(", ", player.results()));
    }
    return returns(
            story + "flaky, with runs = " + runs,
            expected,
            () -> FlakyFinder.flaky(Stream.of(players).map(Playing::test).toList(), runs));
}

Playing playing(String name, String results) {
    return new Playing(name, List.of(results.split(" ", -1)), new AtomicInteger());
}

// A test whose runs answer, or throw, as the results say.
record Playing(String name, List<String> results, AtomicInteger runs) {
    Test test() {
        return new Test(name, () -> switch (results.get(runs.getAndIncrement() % results.size())) {
            case "IOException" -> throw new IOException("a test threw this, and it got out of flaky");
            case "AssertionError" ->
                throw new AssertionError("A test threw this AssertionError, and it got out of flaky.");
            case "true" -> true;
            default -> false;
        });
    }

    boolean isFlaky() {
        return results.contains("true") && !results.stream().allMatch("true"::equals);
    }
}
