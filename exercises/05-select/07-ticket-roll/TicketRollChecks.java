import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.ExpectChan.*;
import static minitest.explore.Explore.*;

import csp.*;

void main() {
    test("tickets count up from 1, and stop after closing", explored(() -> {
        Chan<Void> closing = Chan.unbuffered("closing");
        ReceiveChan<Integer> roll = TicketRoll.tickets(closing);
        receives("the number on the first ticket", 1, roll);
        sleep(Duration.ofHours(1));
        receives("the number on the second ticket, taken an hour later", 2, roll);
        closing.close();
        int expected = 3;
        for (int straggler : roll) equal("the number on a ticket taken at closing time", expected++, straggler);
        return true;
    }));
    test("the roll ends although nobody takes another ticket", explored(() -> {
        Chan<Void> closing = Chan.unbuffered("closing");
        TicketRoll.tickets(closing).receive();
        closing.close();
        return true;
    }));
    test("the roll is closed as soon as the shop is", explored(() -> {
        Chan<Void> closing = Chan.unbuffered("closing");
        ReceiveChan<Integer> roll = TicketRoll.tickets(closing);
        sleep(Duration.ofMinutes(1));
        closing.close();
        sleep(Duration.ofMillis(1));
        return closes("the roll, 1 ms after closing was closed", roll);
    }));
    test("each roll starts at 1", explored(() -> {
        Chan<Void> closing = Chan.unbuffered("closing");
        ReceiveChan<Integer> old = TicketRoll.tickets(closing);
        old.receive();
        old.receive();
        equal(
                "the number on a second roll's first ticket",
                1,
                TicketRoll.tickets(closing).receive());
        closing.close();
        return true;
    }));
    test("the roll ends in a shop that had shut before it began", explored(() -> {
        Chan<Void> closing = Chan.unbuffered("closing");
        closing.close();
        ReceiveChan<Integer> roll = TicketRoll.tickets(closing);
        sleep(Duration.ofSeconds(1));
        return closes("a roll that was begun a second ago, with closing already closed", roll);
    }));
    test("the roll never runs out, and still ends at closing", once("2,500 customers", () -> {
        Chan<Void> closing = Chan.unbuffered("closing");
        ReceiveChan<Integer> roll = TicketRoll.tickets(closing);
        for (int n = 1; n <= 2_500; n++) receives("the ticket of customer " + n, n, roll);
        closing.close();
        return true;
    }));
    suite();
}
