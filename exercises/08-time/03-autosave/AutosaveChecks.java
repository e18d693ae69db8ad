import static minitest.Minitest.*;
import static minitest.explore.Explore.*;

import csp.flow.*;

void main() {
    test("it saves after a pause", explored(() -> gives("a@1 b@3 end@60", "b@8 end@60")));
    test("it saves during a long burst", explored(() -> gives("a@1 b@4 c@8 d@12 e@15 end@60", "d@13 e@20 end@60")));
    test(
            "the long wait starts at the first unsaved version",
            explored(() -> gives("a@1 b@30 c@33 d@37 e@41 f@44 g@48 h@52 i@55 end@90", "a@6 e@42 i@56 end@90")));
    test("nothing is lost at the end", explored(() -> gives("a@1 b@2 end@3", "b@3 end@3")));
    test("nothing is saved twice", explored(() -> gives("a@1 end@100", "a@6 end@100")));
    test("it stops its source, and can be consumed again", explored(() -> Timeline.keepsPromises(this::operator)));
    test("a failure of the source reaches the consumer", explored(() -> Timeline.passesOnFailure(this::operator)));
    test("an emptied document is saved too", explored(() -> gives("a@1 @20 end@40", "a@6 @25 end@40")));
    suite();
}

boolean gives(String input, String expected) {
    return Timeline.turns(input, this::operator, expected);
}

Source<?> operator(Source<String> versions) {
    return Autosave.saves(versions, Duration.ofSeconds(5), Duration.ofSeconds(12));
}
