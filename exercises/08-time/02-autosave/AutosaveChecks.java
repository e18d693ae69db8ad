import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.Explore.*;
import static minitest.explore.Inputs.*;

import csp.flow.*;

static final String SETTINGS = "With quiet = 5 s and longest = 12 s";

void main() {
    test("a pause brings a save", explored(() -> gives("a@1 b@3 end@60", "b@8 end@60")));
    test(
            "a long burst is saved while it lasts",
            explored(() -> gives("a@1 b@4 c@8 d@12 e@15 end@60", "d@13 e@20 end@60")));
    test(
            "the long wait starts at the first unsaved version",
            explored(() -> gives("a@1 b@30 c@33 d@37 e@41 f@44 g@48 h@52 i@55 end@90", "a@6 e@42 i@56 end@90")));
    test("nothing is lost at the end", explored(() -> gives("a@1 b@2 end@3", "b@3 end@3")));
    test("nothing is saved twice", explored(() -> gives("a@1 end@100", "a@6 end@100")));
    test(
            "a consumer that has finished leaves the source stopped",
            explored(() -> Timeline.stopsItsSource(this::operator)));
    test(
            "each consumer starts afresh",
            explored(() -> Timeline.startsAfresh(SETTINGS, "a@1 b@8 end@9", this::operator)));
    test(
            "a failure reaches the consumer, and leaves nothing for the next",
            explored(() -> Timeline.passesOnFailure(this::operator)));
    test("an emptied document is saved too", explored(() -> gives("a@1 @20 end@40", "a@6 @25 end@40")));
    test(
            "when both limits are up at once, there is one save",
            explored(() -> gives("a@1 b@4 c@8 end@40", "c@13 end@40")));
    test(
            "a version that comes just as a save is due is not lost",
            explored(() -> Timeline.turnsIntoOneOf(
                    SETTINGS, "a@1 b@6 end@40", this::operator, "a@6 b@11 end@40", "b@11 end@40")));
    test("any versions and any limits give the right saves", scheduled(given -> {
        // The gaps are even and the limits are odd, so no version comes just as a save is due.
        int quiet = given.any("quiet in seconds", oneOf(3, 5, 9));
        int longest = given.any("longest in seconds", oneOf(1, 7, 13));
        List<Timeline.Event> versions = given.any(
                "versions", Timeline.streams(oneOf("a", "b", ""), ints(0, 5).map(n -> 2 * n)));
        List<Timeline.Event> expected = new ArrayList<>();
        int oldest = 0;
        for (int i = 0; i < versions.size() - 1; i++) {
            Timeline.Event version = versions.get(i);
            int due =
                    Math.min(version.second() + quiet, versions.get(oldest).second() + longest);
            int next = versions.get(i + 1).second();
            if (due < next || i == versions.size() - 2) {
                expected.add(new Timeline.Event(version.value(), Math.min(due, next)));
                oldest = i + 1;
            }
        }
        expected.add(versions.getLast());
        return Timeline.turns(
                "The versions and the saves",
                versions,
                source -> Autosave.saves(source, Duration.ofSeconds(quiet), Duration.ofSeconds(longest)),
                expected);
    }));
    suite();
}

boolean gives(String input, String expected) {
    return Timeline.turns(SETTINGS, input, this::operator, expected);
}

Source<?> operator(Source<String> versions) {
    return Autosave.saves(versions, Duration.ofSeconds(5), Duration.ofSeconds(12));
}
