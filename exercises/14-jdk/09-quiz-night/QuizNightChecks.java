import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.Explore.*;
import static minitest.explore.Inputs.*;

import minitest.Durations;
import minitest.explore.Journal;

void main() {
    test("a round is marked when its slowest team is done", explored(() -> plays(List.of(1, 3), 1)));
    test("no team starts a round before the last is marked", explored(() -> plays(List.of(2, 1), 2)));
    test(
            "any teams can play any number of rounds",
            scheduled(given -> plays(
                    "Given 10 min to mark a round, ",
                    given.any("minutes that each team thinks", lists(ints(0, 3), 1, 6)),
                    given.any("rounds", ints(0, 4)))));
    test("a big quiz has all its teams thinking at once", once("100 teams that think for an hour", () -> {
        IntConsumer team = _ -> sleep(Duration.ofHours(1));
        QuizNight.play(Collections.nCopies(100, team), 1, _ -> {});
        return equal("the time for one round", Duration.ofHours(1), elapsed());
    }));
    suite();
}

// Marking takes 10 minutes. The sheets and the scores are plain memory, so a missing happens-before edge is a race.
// A call that is out of turn is noted instead, and from then on they are left alone.
boolean plays(List<Integer> minutes, int rounds) throws Exception {
    return plays(
            "With rounds = " + rounds + ", teams that think for " + minutes + " min, and 10 min to mark a round, ",
            minutes,
            rounds);
}

boolean plays(String given, List<Integer> minutes, int rounds) throws Exception {
    int[] sheets = new int[minutes.size()];
    int[] scores = {0};
    Journal<String> outOfTurn = new Journal<>();
    Journal<Duration> markingBegan = new Journal<>();
    Journal<Integer> marked = new Journal<>();
    List<Journal<Integer>> answered =
            Stream.generate(Journal<Integer>::new).limit(sheets.length).toList();
    List<IntConsumer> teams = new ArrayList<>();
    for (int table = 0; table < sheets.length; table++) {
        int own = table;
        teams.add(round -> {
            if (marked.size() != round - 1 || answered.get(own).size() != round - 1) {
                outOfTurn.add("team " + (own + 1) + " began round " + round + " at " + Durations.show(elapsed())
                        + ". By then it had finished " + listed(answered.get(own))
                        + ", and the marker had finished " + listed(marked));
            }
            int seen = outOfTurn.size() == 0 ? scores[0] : 0;
            sleep(Duration.ofMinutes(minutes.get(own)));
            if (outOfTurn.size() == 0) sheets[own] = seen + 1;
            answered.get(own).add(round);
        });
    }
    QuizNight.play(teams, rounds, round -> {
        markingBegan.add(elapsed().truncatedTo(ChronoUnit.MINUTES));
        for (int team = 0; team < sheets.length; team++) {
            if (answered.get(team).size() != round) {
                outOfTurn.add("mark(" + round + ") was called at " + Durations.show(elapsed()) + ". By then team "
                        + (team + 1) + " had finished " + listed(answered.get(team)));
            }
        }
        int seen = outOfTurn.size() == 0 ? lowest(sheets) : 0;
        sleep(Duration.ofMinutes(10));
        if (outOfTurn.size() == 0) scores[0] = seen;
        marked.add(round);
    });
    if (outOfTurn.size() > 0) that(false, given + outOfTurn.entries().getFirst() + ".");
    equal(
            given + "the rounds marked when play returned",
            IntStream.rangeClosed(1, rounds).boxed().toList(),
            marked.entries());
    long length = Collections.max(minutes) + 10L;
    for (int round = 1; round <= markingBegan.size(); round++) {
        equal(
                given + "when mark(" + round + ") was called",
                Duration.ofMinutes(round * length - 10),
                markingBegan.entries().get(round - 1));
    }
    return equal(given + "when play returned", Duration.ofMinutes(rounds * length), elapsed())
            && equal(
                    given + "the last round on each team's sheet",
                    Collections.nCopies(sheets.length, rounds),
                    IntStream.of(sheets).boxed().toList());
}

String listed(Journal<Integer> rounds) {
    return rounds.size() == 0 ? "no round" : "the rounds " + rounds.entries();
}

// A loop, so that the explorer sees each read.
int lowest(int[] sheets) {
    int lowest = Integer.MAX_VALUE;
    for (int sheet : sheets) lowest = Math.min(lowest, sheet);
    return lowest;
}
