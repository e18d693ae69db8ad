import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;

Instant now = Instant.EPOCH;

void main() {
    test("a session in use stays alive", () -> {
        TwoClocks session = open();
        return equal("alive after 299 s", true, after(299, session::use))
                && equal("alive after 598 s", true, after(299, session::use))
                && equal(Duration.ofMinutes(5), session.remaining());
    });
    test("five idle minutes end it, for good", () -> {
        TwoClocks session = open();
        return equal("alive after 300 s", false, after(300, session::use))
                && equal("alive at the next try", false, after(1, session::use))
                && equal(Duration.ZERO, session.remaining());
    });
    test("peeking does not keep it alive", () -> {
        TwoClocks session = open();
        return equal(true, after(200, session::peek))
                && equal(Duration.ofSeconds(100), session.remaining())
                && equal("alive after 400 s of peeking", false, after(200, session::peek));
    });
    test("an hour ends it, however busy", () -> {
        TwoClocks session = open();
        for (int minute = 1; minute < 60; minute++)
            equal("alive at minute " + minute, true, after(60, session::use));
        return equal("left at minute 59", Duration.ofMinutes(1), session.remaining())
                && equal("alive at minute 60", false, after(60, session::use));
    });
    test("half a second is still time", () -> {
        TwoClocks session = open();
        now = now.plusMillis(500);
        return equal("alive after 299.5 s", true, after(299, session::peek))
                && equal(Duration.ofMillis(500), session.remaining());
    });
    suite();
}

TwoClocks open() {
    return new TwoClocks(() -> now);
}

boolean after(int seconds, BooleanSupplier request) {
    now = now.plusSeconds(seconds);
    return request.getAsBoolean();
}
