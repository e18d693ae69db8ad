import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Explore.*;

import csp.*;
import minitest.search.Exploration;
import minitest.verdict.Verdict;

void main() {
    test("your schedule ends in deadlock", () -> {
        Exploration run = follow(JamTheWorkshop.moves(), this::workshop);
        return that(run.verdict() == Verdict.DEADLOCK, "Everybody got home:\n\n" + run.explanation());
    });
    suite();
}

void workshop() {
    Mutex saw = new Mutex("saw");
    Mutex drill = new Mutex("drill");
    Mutex clamp = new Mutex("clamp");
    go("ada", () -> {
        saw.lock();
        saw.unlock();
        useBoth(drill, saw);
    });
    go("ben", () -> useBoth(saw, clamp));
    go("cy", () -> {
        drill.lock();
        drill.unlock();
        useBoth(clamp, drill);
    });
}

void useBoth(Mutex first, Mutex second) {
    first.lock();
    second.lock();
    second.unlock();
    first.unlock();
}
