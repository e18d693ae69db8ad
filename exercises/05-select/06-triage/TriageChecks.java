import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.Explore.*;

import csp.*;
import minitest.Scenario;

void main() {
    test("urgent patients go first, and nobody is lost", explored(() -> {
        Chan<String> urgent = Chan.buffered("urgent", 2);
        Chan<String> routine = Chan.buffered("routine", 2);
        List.of("cough", "rash").forEach(routine::send);
        List.of("burn", "break").forEach(urgent::send);
        Scenario story = new Scenario();
        story.did("burn and break wait in urgent, and cough and rash in routine");
        int left = 4;
        for (String patient : List.of("burn", "break", "cough", "rash")) {
            story.expect("next(urgent, routine)", patient, Triage.next(urgent, routine));
            int waiting = urgent.size() + routine.size();
            if (waiting < --left)
                equal(
                        story
                                + "Nobody may be taken from a room and then not returned. Patients still in the two rooms",
                        left,
                        waiting);
        }
        return true;
    }));
    test("an idle doctor sees a routine patient on arrival", explored(() -> seesArrival(false)));
    test("an idle doctor sees an urgent patient on arrival", explored(() -> seesArrival(true)));
    test("an urgent patient waiting at an unbuffered door goes first too", explored(() -> {
        Chan<String> urgent = Chan.unbuffered("urgent");
        Chan<String> routine = Chan.unbuffered("routine");
        go("cough", () -> routine.send("cough"));
        go("burn", () -> urgent.send("burn"));
        sleep(Duration.ofMinutes(1));
        return equal(
                        "Both channels are unbuffered. For a minute, one process has waited to send cough on routine, and another to send burn on urgent.\nThe first patient seen",
                        "burn",
                        Triage.next(urgent, routine))
                && equal("the second patient seen", "cough", Triage.next(urgent, routine));
    }));
    test("a routine patient who is waiting is seen at once", explored(() -> {
        Chan<String> routine = Chan.buffered("routine", 1);
        routine.send("cough");
        return equal(
                        "with cough waiting on routine and nobody on urgent, the patient seen",
                        "cough",
                        Triage.next(Chan.unbuffered("urgent"), routine))
                && equal("when a routine patient who was already waiting was seen", Duration.ZERO, elapsed());
    }));
    test("nobody is lost when an emergency comes just as the doctor looks", explored(() -> {
        Chan<String> urgent = Chan.buffered("urgent", 1);
        Chan<String> routine = Chan.buffered("routine", 1);
        routine.send("cough");
        Proc ambulance = go("ambulance", () -> urgent.send("burn"));
        Triage.next(urgent, routine);
        ambulance.join();
        return equal(
                "One patient came to each room, and next was called once. Nobody may be taken from a room and then not returned.\nPatients still in the two rooms",
                1,
                urgent.size() + routine.size());
    }));
    test("nobody is lost when two patients reach an idle doctor together", explored(() -> {
        Chan<String> urgent = Chan.buffered("urgent", 1);
        Chan<String> routine = Chan.buffered("routine", 1);
        go("taxi", () -> {
            sleep(Duration.ofMinutes(1));
            routine.send("cough");
            urgent.send("burn");
        });
        Triage.next(urgent, routine);
        sleep(Duration.ofMinutes(1));
        return equal(
                "One patient came to each room, and next was called once. Nobody may be taken from a room and then not returned.\nPatients still in the two rooms",
                1,
                urgent.size() + routine.size());
    }));
    test(
            "urgent patients go first all day long",
            once("1,500 emergencies, each after a routine patient has been seen or not", () -> {
                Chan<String> urgent = Chan.buffered("urgent", 1);
                Chan<String> routine = Chan.buffered("routine", 10);
                Collections.nCopies(10, "cough").forEach(routine::send);
                for (int n = 0; n < 1_500; n++) {
                    if (n % 500 == 0)
                        equal("who is seen while nobody is urgent", "cough", Triage.next(urgent, routine));
                    urgent.send("burn");
                    equal(
                            "who is seen when emergency " + (n + 1) + " is waiting",
                            "burn",
                            Triage.next(urgent, routine));
                }
                return true;
            }));
    suite();
}

boolean seesArrival(boolean isUrgent) {
    Chan<String> urgent = Chan.buffered("urgent", 1);
    Chan<String> routine = Chan.buffered("routine", 1);
    go("patient", () -> {
        sleep(Duration.ofMillis(1234));
        (isUrgent ? urgent : routine).send("patient");
    });
    return equal("the patient seen", "patient", Triage.next(urgent, routine))
            && equal(
                    "when a patient who came to an idle doctor at 1.234 s was seen",
                    Duration.ofMillis(1234),
                    elapsed());
}
