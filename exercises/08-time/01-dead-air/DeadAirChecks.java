import static minitest.Minitest.*;
import static minitest.explore.Explore.*;

import csp.flow.*;

void main() {
    test("sounds pass straight through", explored(() -> gives("a@3 b@9 end@12", "a@3 b@9 end@12")));
    test("a silence raises the alarm", explored(() -> gives("a@3 b@15 end@16", "a@3 ALARM@13 b@15 end@16")));
    test("so does one at the very start", explored(() -> gives("a@12 end@13", "ALARM@10 a@12 end@13")));
    test(
            "each silence raises it once",
            explored(() -> gives("a@1 b@45 end@90", "a@1 ALARM@11 b@45 ALARM@55 end@90")));
    test("it stops its source, and can be consumed again", explored(() -> Timeline.keepsPromises(this::operator)));
    test("a failure of the source reaches the consumer", explored(() -> Timeline.passesOnFailure(this::operator)));
    test("a sound may itself be called ALARM", explored(() -> gives("ALARM@1 end@40", "ALARM@1 ALARM@11 end@40")));
    suite();
}

boolean gives(String input, String expected) {
    return Timeline.turns(input, this::operator, expected);
}

Source<?> operator(Source<String> sounds) {
    return DeadAir.watched(sounds, Duration.ofSeconds(10));
}
