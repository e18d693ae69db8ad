import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.Explore.*;

import minitest.Scenario;
import minitest.explore.Journal;

void main() {
    test("slots run out, and come back", explored(() -> {
        LastSlot farm = new LastSlot(2);
        Scenario calls = new Scenario();
        calls.did("new LastSlot(2)");
        for (boolean free : List.of(true, true, false, false)) calls.expect("book()", free, farm.book());
        farm.release();
        calls.did("release()");
        for (boolean free : List.of(true, false)) calls.expect("book()", free, farm.book());
        farm.close();
        return true;
    }));
    test("of those who race for the last slots, the right number win", explored(() -> {
        LastSlot farm = new LastSlot(2);
        Journal<String> winners = new Journal<>();
        run(() -> List.of("shop", "till", "oven")
                .forEach(project -> go(project, () -> {
                    if (farm.book()) winners.add(project);
                })));
        farm.close();
        return equal("of three bookings for 2 slots, the number that succeeded", 2, winners.size());
    }));
    test("a slot that has come back can be booked, whoever else is refused", explored(() -> {
        LastSlot farm = new LastSlot(0);
        Journal<Boolean> answers = new Journal<>();
        run(() -> {
            go("shop", () -> answers.add(farm.book()));
            farm.release();
            answers.add(farm.book());
        });
        farm.close();
        return equal(
                "of two bookings for the one slot that was released, the number that succeeded",
                1,
                Collections.frequency(answers.entries(), true));
    }));
    test("slots that come back together are all counted", scheduled(20, _ -> {
        LastSlot farm = new LastSlot(2);
        equal("of two bookings for 2 slots, the number that succeeded", 2, booked(farm, 2));
        run(() -> List.of("shop", "till").forEach(project -> go(project, farm::release)));
        int again = booked(farm, 3);
        farm.close();
        return equal(
                "Both of 2 slots were booked, and then released at the same time. "
                        + "Of three more bookings, the number that succeeded",
                2,
                again);
    }));
    test("each farm has slots of its own", once("a farm of 1,100 slots, and then one of none", () -> {
        LastSlot big = new LastSlot(1_100);
        LastSlot empty = new LastSlot(0);
        equal(
                "A LastSlot of 1,100 slots was made, and then one of none. Each must have slots of its own.\nBookings that succeeded in the empty farm",
                0,
                booked(empty, 1));
        equal("of 1,101 bookings in the big farm, the number that succeeded", 1_100, booked(big, 1_101));
        big.close();
        empty.close();
        return true;
    }));
    suite();
}

int booked(LastSlot farm, int tries) {
    return (int) IntStream.range(0, tries).filter(_ -> farm.book()).count();
}
