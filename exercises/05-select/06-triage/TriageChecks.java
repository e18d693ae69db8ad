import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Explore.*;

import csp.*;

void main() {
    test("urgent patients go first, and nobody is lost", explored(() -> {
        Chan<String> urgent = Chan.buffered(2);
        Chan<String> routine = Chan.buffered(2);
        List.of("cough", "rash").forEach(routine::send);
        List.of("burn", "break").forEach(urgent::send);
        return equal(
                List.of("burn", "break", "cough", "rash"),
                Stream.generate(() -> Triage.next(urgent, routine)).limit(4).toList());
    }));
    test("an idle doctor sees a routine patient on arrival", explored(() -> seesArrival(false)));
    test("an idle doctor sees an urgent patient on arrival", explored(() -> seesArrival(true)));
    test("an urgent patient waiting at an unbuffered door goes first too", explored(() -> {
        Chan<String> urgent = Chan.unbuffered();
        Chan<String> routine = Chan.unbuffered();
        go("cough", () -> routine.send("cough"));
        go("burn", () -> urgent.send("burn"));
        sleep(Duration.ofMinutes(1));
        return equal("burn", Triage.next(urgent, routine)) && equal("cough", Triage.next(urgent, routine));
    }));
    test("a routine patient who is waiting is seen at once", explored(() -> {
        Chan<String> routine = Chan.buffered(1);
        routine.send("cough");
        return equal("cough", Triage.next(Chan.unbuffered("urgent"), routine))
                && equal("the time at which they were seen", Duration.ZERO, elapsed());
    }));
    test("nobody is lost when an emergency comes at that moment", explored(() -> {
        Chan<String> urgent = Chan.buffered(1);
        Chan<String> routine = Chan.buffered(1);
        routine.send("cough");
        Proc ambulance = go("ambulance", () -> urgent.send("burn"));
        Triage.next(urgent, routine);
        ambulance.join();
        return equal("patients still waiting, after one of two was seen", 1, urgent.size() + routine.size());
    }));
    suite();
}

boolean seesArrival(boolean isUrgent) {
    Chan<String> urgent = Chan.buffered(1);
    Chan<String> routine = Chan.buffered(1);
    go("patient", () -> {
        sleep(Duration.ofMillis(1234));
        (isUrgent ? urgent : routine).send("patient");
    });
    return equal("patient", Triage.next(urgent, routine))
            && equal("the time at which they were seen", Duration.ofMillis(1234), elapsed());
}
