import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.Explore.*;
import static minitest.explore.Inputs.*;

import csp.flow.*;

static final String SETTINGS = "With a limit of 10 s";

void main() {
    test("sounds pass straight through", explored(() -> gives("a@3 b@9 end@12", "a@3 b@9 end@12")));
    test("a silence raises the alarm", explored(() -> gives("a@3 b@15 end@16", "a@3 ALARM@13 b@15 end@16")));
    test(
            "a silence at the very start raises the alarm",
            explored(() -> gives("a@12 end@13", "ALARM@10 a@12 end@13")));
    test(
            "each silence raises the alarm once",
            explored(() -> gives("a@1 b@45 end@90", "a@1 ALARM@11 b@45 ALARM@55 end@90")));
    test(
            "a consumer that has finished leaves the source stopped",
            explored(() -> Timeline.stopsItsSource(this::operator)));
    test(
            "each consumer starts afresh",
            explored(() -> Timeline.startsAfresh(SETTINGS, "a@12 end@25", this::operator)));
    test(
            "a failure reaches the consumer, and leaves nothing for the next",
            explored(() -> Timeline.passesOnFailure(this::operator)));
    test("a sound may itself be called ALARM", explored(() -> gives("ALARM@1 end@40", "ALARM@1 ALARM@11 end@40")));
    test(
            "a sound that comes just as the limit is up is not lost",
            explored(() -> Timeline.turnsIntoOneOf(
                    SETTINGS, "a@10 end@15", this::operator, "a@10 end@15", "ALARM@10 a@10 end@15")));
    test("any sounds and any limit give the right alarms", scheduled(given -> {
        // The gaps are even and the limit is odd, so there are no ties.
        int limit = given.any("limit in seconds", oneOf(1, 5, 61));
        List<Timeline.Event> sounds = given.any(
                "sounds", Timeline.streams(oneOf("a", "b", ""), ints(0, 40).map(n -> 2 * n)));
        List<Timeline.Event> expected = new ArrayList<>();
        int last = 0;
        for (Timeline.Event sound : sounds) {
            if (sound.second() > last + limit) expected.add(new Timeline.Event("ALARM", last + limit));
            expected.add(sound);
            last = sound.second();
        }
        return Timeline.turns(
                "The input and the output",
                sounds,
                source -> DeadAir.watched(source, Duration.ofSeconds(limit)),
                expected);
    }));
    suite();
}

boolean gives(String input, String expected) {
    return Timeline.turns(SETTINGS, input, this::operator, expected);
}

Source<?> operator(Source<String> sounds) {
    return DeadAir.watched(sounds, Duration.ofSeconds(10));
}
