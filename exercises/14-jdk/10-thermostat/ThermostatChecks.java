import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Explore.*;

import minitest.Scenario;

void main() {
    test("a setting is refused only if it crosses the other", explored(() -> {
        Thermostat dial = new Thermostat(10, 20);
        new Thermostat(0, 1);
        Scenario calls = new Scenario();
        calls.did("new Thermostat(10, 20), and then a separate new Thermostat(0, 1)");
        return calls.expect("setLow(21)", false, dial.setLow(21))
                && calls.expect("setHigh(9)", false, dial.setHigh(9))
                && calls.expect("setLow(20)", true, dial.setLow(20))
                && calls.expect("setHigh(20)", true, dial.setHigh(20))
                && calls.expect("range()", new Thermostat.Range(20, 20), dial.range());
    }));
    test("of two changes that would cross, just one is made", explored(() -> {
        Changes got = together(18, 12);
        return that(
                        got.lowMade() != got.highMade(),
                        got.story()
                                + "Exactly one of them should give true, and it may be either. The range is now "
                                + show(got.range()) + ".")
                && equal(
                        got.story() + "range()",
                        got.lowMade() ? new Thermostat.Range(18, 20) : new Thermostat.Range(10, 12),
                        got.range());
    }));
    test("two changes that fit are both made", explored(() -> {
        Changes got = together(12, 18);
        return that(
                        got.lowMade() && got.highMade(),
                        got.story() + "Both should give true, since neither crosses the other.")
                && equal(got.story() + "range()", new Thermostat.Range(12, 18), got.range());
    }));
    test("a reader sees two settings that held together", explored(() -> {
        Thermostat dial = new Thermostat(10, 20);
        go("Ada", () -> {
            dial.setLow(0);
            dial.setHigh(5);
            dial.setHigh(40);
            dial.setLow(30);
        });
        String seen = show(dial.range());
        List<String> held = List.of("10 to 20", "0 to 20", "0 to 5", "0 to 40", "30 to 40");
        return that(
                held.contains(seen),
                "While Ada called setLow(0), setHigh(5), setHigh(40) and setLow(30), range() gave " + seen
                        + ". The range was never that: it went through " + held + ".");
    }));
    test("a change that was made says so, even if another replaces it at once", explored(() -> {
        Thermostat dial = new Thermostat(10, 20);
        go(
                "Ada",
                () -> equal(
                        "what setLow(12) gave, when setLow(13) was called at "
                                + "the same time and neither crossed the other setting",
                        true,
                        dial.setLow(12)));
        equal(
                "what setLow(13) gave, when setLow(12) was called at "
                        + "the same time and neither crossed the other setting",
                true,
                dial.setLow(13));
        sleep(Duration.ofMinutes(1));
        go(
                "Ben",
                () -> equal(
                        "what setHigh(18) gave, when setHigh(17) was called "
                                + "at the same time and neither crossed the other setting",
                        true,
                        dial.setHigh(18)));
        return equal(
                "what setHigh(17) gave, when setHigh(18) was called "
                        + "at the same time and neither crossed the other setting",
                true,
                dial.setHigh(17));
    }));
    suite();
}

record Changes(String story, boolean lowMade, boolean highMade, Thermostat.Range range) {}

Changes together(int low, int high) {
    Thermostat dial = new Thermostat(10, 20);
    boolean[] made = new boolean[2];
    run(() -> {
        go("Ada", () -> made[0] = dial.setLow(low));
        go("Ben", () -> made[1] = dial.setHigh(high));
    });
    String story = "With a range of 10 to 20, at the same time:\n  Ada's setLow(" + low + ") gave " + made[0]
            + "\n  Ben's setHigh(" + high + ") gave " + made[1] + "\n";
    return new Changes(story, made[0], made[1], dial.range());
}

String show(Thermostat.Range range) {
    return range.low() + " to " + range.high();
}
