import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Explore.*;

import minitest.Durations;
import minitest.Scenario;
import minitest.explore.Journal;

void main() {
    test(
            "the three prices are added, with the hotel asked for alongside the flight",
            explored(() -> quotes(2, 3, 2, "a total of 345", 4_000)));
    test(
            "the car is asked for without waiting for the hotel",
            explored(() -> quotes(1, 4, 2, "a total of 345", 4_000)));
    test("a car that fails is left out", explored(() -> quotes(1, 1, -2, "a total of 300", 3_000)));
    test(
            "the car has its full patience from when it is asked for",
            explored(() -> quotes(9, 1, 4, "a total of 345", 13_000)));
    test("a car that takes too long is left out", explored(() -> quotes(1, 1, 60, "a total of 300", 6_500)));
    test(
            "a flight that fails spoils the quote",
            explored(() -> quotes(-2, 1, 1, "the flight agent's failure", 2_000)));
    test(
            "a hotel that fails spoils the quote",
            explored(() -> quotes(1, -3, 1, "the hotel agent's failure", 3_000)));
    suite();
}

// Each agent takes so many seconds, and then fails if the number is negative. The patience is 5.5 s.
boolean quotes(int flight, int hotel, int car, String expected, int millis) throws Exception {
    Scenario story = new Scenario();
    story.did("quote is called, with a patience of 5.5 s");
    Journal<String> asked = new Journal<>();
    Journal<CompletableFuture<Integer>> theirs = new Journal<>();
    class Agency implements HolidayQuote.Agents {
        @Override
        public CompletableFuture<Integer> flight() {
            return answer("flight", flight, 200);
        }

        @Override
        public CompletableFuture<Integer> hotel() {
            return answer("hotel", hotel, 100);
        }

        @Override
        public CompletableFuture<Integer> car(int flightPrice) {
            return answer("car", car, flightPrice / 4 - 5);
        }

        CompletableFuture<Integer> answer(String agent, int seconds, int price) {
            asked.add(agent);
            story.did("at " + Durations.show(elapsed()) + ", you ask the " + agent + " agent, who "
                    + (seconds < 0 ? "fails" : "gives " + price) + " after " + Math.abs(seconds) + " s");
            CompletableFuture<Integer> answer = new CompletableFuture<>();
            if (seconds >= 60) theirs.add(answer);
            Thread.ofVirtual().name(agent + " agent").start(() -> {
                sleep(Duration.ofSeconds(Math.abs(seconds)));
                if (seconds < 0) answer.completeExceptionally(new IOException("the " + agent + " agent's failure"));
                else answer.complete(price);
            });
            return answer;
        }
    }
    CompletableFuture<Integer> quote = HolidayQuote.quote(new Agency(), Duration.ofMillis(5_500));
    equal("quote must not wait for an agent. When it returned its future", Duration.ZERO, elapsed());
    String outcome;
    try {
        outcome = "a total of " + quote.get();
    } catch (ExecutionException failed) {
        outcome = Objects.requireNonNullElse(
                failed.getCause().getMessage(), failed.getCause().toString());
    }
    return equal(story + "What the quote's future completed with", expected, outcome)
            && equal(
                    story + "When the quote's future completed",
                    Duration.ofMillis(millis),
                    elapsed().truncatedTo(ChronoUnit.MILLIS))
            && that(Set.copyOf(asked.entries()).size() == asked.size(), story + "No agent should be asked twice.")
            && that(
                    theirs.entries().stream().noneMatch(Future::isDone),
                    story + "The future that the car agent returned has been completed, "
                            + "though that agent has not answered yet. It is the agent's to complete.");
}
