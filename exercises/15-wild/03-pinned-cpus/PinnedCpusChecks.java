import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Explore.*;

import minitest.Scenario;

void main() {
    test("CPUs are pinned, refused and released", explored(() -> {
        PinnedCpus machine = new PinnedCpus(4);
        Scenario calls = new Scenario();
        calls.did("new PinnedCpus(4)");
        calls.expect("pin(\"db\", 2)", true, machine.pin("db", 2));
        calls.expect("pin(\"db\", 1)", false, machine.pin("db", 1));
        calls.expect("pin(\"web\", 2)", false, machine.pin("web", 2));
        calls.expect("pin(\"web\", 1)", true, machine.pin("web", 1));
        calls.expect(
                "report([db, web, log])",
                List.of("db: [0, 1]", "web: [2]", "log: [3]"),
                machine.report(List.of("db", "web", "log")));
        machine.release("db");
        machine.release("nobody");
        calls.did("release(\"db\"), and release(\"nobody\")");
        return calls.expect("shared()", new TreeSet<>(Set.of(0, 1, 3)), machine.shared())
                && calls.expect("own(\"db\")", Optional.empty(), machine.own("db"))
                && calls.expect("cpusFor(\"web\")", Set.of(2), machine.cpusFor("web"));
    }));
    test("a look-up during a pin sees the machine before it or after", explored(() -> {
        PinnedCpus machine = new PinnedCpus(3);
        go("pinner", () -> machine.pin("db", 1));
        String during = "With 3 CPUs, and pin(\"db\", 1) under way, ";
        return isOneOf(during + "cpusFor(\"db\")", machine.cpusFor("db"), Set.of(0, 1, 2), Set.of(0))
                && isOneOf(during + "shared()", machine.shared(), Set.of(0, 1, 2), Set.of(1, 2))
                && isOneOf(during + "own(\"db\")", machine.own("db"), Optional.empty(), Optional.of(Set.of(0)));
    }));
    test("a report during a release is true of one moment", explored(() -> {
        PinnedCpus machine = new PinnedCpus(2);
        machine.pin("db", 1);
        go("releaser", () -> machine.release("db"));
        return isOneOf(
                "With 2 CPUs, one pinned for db, and release(\"db\") under way, the report",
                machine.report(List.of("db", "web")),
                List.of("db: [0]", "web: [1]"),
                List.of("db: [0, 1]", "web: [0, 1]"));
    }));
    test("two containers cannot both have the last spare CPU", explored(() -> {
        PinnedCpus machine = new PinnedCpus(2);
        run(() -> {
            for (String container : List.of("db", "web")) go(container, () -> machine.pin(container, 1));
        });
        return isOneOf(
                "With 2 CPUs, after db and web each tried to pin one at the same time, the report",
                machine.report(List.of("db", "web")),
                List.of("db: [0]", "web: [1]"),
                List.of("db: [1]", "web: [0]"));
    }));
    suite();
}

boolean isOneOf(String what, Object seen, Object one, Object other) {
    return that(
            seen.equals(one) || seen.equals(other),
            "%s: expected %s or %s but got %s".formatted(what, shown(one), shown(other), shown(seen)));
}

Object shown(Object value) {
    return value instanceof Set<?> cpus ? new TreeSet<>(cpus) : value;
}
