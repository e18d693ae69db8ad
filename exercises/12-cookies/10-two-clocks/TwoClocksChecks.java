import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.Inputs.*;

import minitest.Durations;
import minitest.Scenario;

// A session on a clock of its own, which notes its calls for a failure to show.
static final class Session {
    // Not the epoch itself, which a field that was never set might pass for.
    static final Instant START = Instant.ofEpochSecond(1_000_000);

    Instant now = START;
    final TwoClocks clocks = new TwoClocks(() -> now);
    final Scenario calls = new Scenario();

    Session() {
        calls.did("at 0 s, the session begins");
    }

    boolean use(double second, boolean alive) {
        return calls.returns(moveTo(second) + "use()", alive, () -> clocks.use());
    }

    boolean peek(double second, boolean alive) {
        return calls.returns(moveTo(second) + "peek()", alive, () -> clocks.peek());
    }

    boolean remaining(double second, Duration left) {
        return calls.returns(moveTo(second) + "remaining()", left, () -> clocks.remaining());
    }

    String moveTo(double second) {
        now = START.plusMillis(Math.round(second * 1_000));
        return "at " + Durations.show(Duration.between(START, now)) + ", ";
    }
}

void main() {
    test("a session in use stays alive", () -> {
        Session session = new Session();
        return session.use(299, true) && session.use(598, true) && session.remaining(598, Duration.ofMinutes(5));
    });
    test("five idle minutes end a session, for good", () -> {
        Session session = new Session();
        return session.use(300, false) && session.use(301, false) && session.remaining(301, Duration.ZERO);
    });
    test("peeking does not keep a session alive", () -> {
        Session session = new Session();
        return session.peek(200, true)
                && session.remaining(200, Duration.ofSeconds(100))
                && session.peek(400, false);
    });
    test("an hour ends a session, however busy", () -> {
        Session session = new Session();
        for (int minute = 1; minute < 60; minute++) session.use(60 * minute, true);
        return session.remaining(3_540, Duration.ofMinutes(1)) && session.use(3_600, false);
    });
    test("half a second is still time", () -> {
        Session session = new Session();
        return session.peek(299.5, true) && session.remaining(299.5, Duration.ofMillis(500));
    });
    test("use, peek and remaining agree on both limits", generated(given -> {
        Session session = new Session();
        int age = 0;
        int busyMinutes = given.any("minutes of steady use", oneOf(0, 50, 56));
        for (; age < 60 * busyMinutes; age += 60) session.use(age + 60, true);
        int end = Math.min(age + 300, 3_600);
        for (String call : given.any("calls, 100 s apart", lists(oneOf("use", "peek", "remaining"), 1, 8))) {
            age += 100;
            switch (call) {
                case "use" -> session.use(age, age < end);
                case "peek" -> session.peek(age, age < end);
                default -> session.remaining(age, Duration.ofSeconds(Math.max(0, end - age)));
            }
            if (call.equals("use") && age < end) end = Math.min(age + 300, 3_600);
        }
        return true;
    }));
    suite();
}
