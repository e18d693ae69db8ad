import static minitest.Expect.*;
import static minitest.Minitest.*;

void main() {
    test(
            "a test that always passes or always fails is not flaky",
            () -> finds(List.of(), 3, new Playing("good", "+++"), new Playing("bad", "---")));
    test(
            "one odd run is enough, wherever it falls",
            () -> finds(
                    List.of("late", "early", "middle"),
                    4,
                    new Playing("late", "+++-"),
                    new Playing("early", "-+++"),
                    new Playing("middle", "--+-")));
    test(
            "a test that keeps changing is named once",
            () -> finds(List.of("restless"), 4, new Playing("restless", "+-+-")));
    test(
            "an exception is a failed run",
            () -> finds(List.of("sometimes"), 2, new Playing("always", "e-"), new Playing("sometimes", "e+")));
    test(
            "so is a failed expectation",
            () -> finds(List.of("sometimes"), 2, new Playing("always", "aa"), new Playing("sometimes", "+a")));
    test("no test is run more often than asked", () -> finds(List.of(), 2, new Playing("lucky", "++-")));
    suite();
}

boolean finds(List<String> expected, int runs, Playing... players) {
    String what = runs + " runs each of " + List.of(players) + ", where + passes, - fails, and e and a throw";
    return equal(
            what,
            expected,
            FlakyFinder.flaky(Stream.of(players).map(Playing::test).toList(), runs));
}

// A test whose runs go as the letters say.
record Playing(String name, String results) {
    Test test() {
        var run = new AtomicInteger();
        return new Test(name, () -> switch (results.charAt(run.getAndIncrement() % results.length())) {
            case 'e' -> throw new IOException("the test threw this, and it got out of flaky");
            case 'a' -> throw new AssertionError("the test threw this AssertionError, and it got out of flaky");
            case '+' -> true;
            default -> false;
        });
    }

    @Override
    public String toString() {
        return name + " " + results;
    }
}
