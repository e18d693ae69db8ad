import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Explore.*;

import minitest.explore.Journal;

void main() {
    test("slots run out, and come back", explored(() -> {
        LastSlot farm = new LastSlot(2);
        List<Boolean> answers = new ArrayList<>(List.of(farm.book(), farm.book(), farm.book(), farm.book()));
        farm.release();
        answers.addAll(List.of(farm.book(), farm.book()));
        farm.close();
        return equal(List.of(true, true, false, false, true, false), answers);
    }));
    test("of those who race for the last slots, the right number win", explored(() -> {
        LastSlot farm = new LastSlot(2);
        Journal<String> winners = new Journal<>();
        run(() -> List.of("shop", "till", "oven")
                .forEach(project -> go(project, () -> {
                    if (farm.book()) winners.add(project);
                })));
        farm.close();
        return equal("bookings of 2 slots", 2, winners.size());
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
                "bookings of the one slot that was released", 1, Collections.frequency(answers.entries(), true));
    }));
    suite();
}
