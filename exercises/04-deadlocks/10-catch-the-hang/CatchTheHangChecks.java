import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Explore.*;

import csp.*;
import minitest.search.Exploration;
import minitest.verdict.Verdict;

void main() {
    test("your scenario finishes with the correct library", explored(() -> uses(new Branch("none"))));
    test("your scenario catches a loan that jams with an audit", () -> catches("audit order"));
    test("your scenario catches two loans that jam each other", () -> catches("loan order"));
    test("your scenario catches an audit that spoils the next", () -> catches("audit flag"));
    suite();
}

boolean uses(Branch branch) {
    CatchTheHang.exercise(branch);
    return true;
}

boolean catches(String fault) {
    Exploration result = search(() -> uses(new Branch(fault)));
    return that(
            result.verdict() == Verdict.DEADLOCK || result.verdict() == Verdict.LEAK,
            "With this faulty library, your scenario did not hang (" + result.extent() + ").");
}

static class Branch implements CatchTheHang.Library {
    final Mutex shelf = new Mutex("shelf");
    final Mutex ledger = new Mutex("ledger");
    final Mutex auditors = new Mutex("auditors");
    final RWMutex doors = new RWMutex("doors");
    final AtomicInteger loans = new AtomicInteger();
    final String fault;

    Branch(String fault) {
        this.fault = fault;
    }

    @Override
    public void lend() {
        doors.readLock();
        both(fault.equals("loan order") && loans.incrementAndGet() % 2 == 0);
        doors.readUnlock();
    }

    @Override
    public void audit() {
        auditors.lock();
        if (fault.equals("audit order")) {
            both(true);
        } else {
            doors.lock();
            doors.unlock();
        }
        if (!fault.equals("audit flag")) auditors.unlock();
    }

    void both(boolean backwards) {
        (backwards ? ledger : shelf).lock();
        (backwards ? shelf : ledger).lock();
        ledger.unlock();
        shelf.unlock();
    }
}
