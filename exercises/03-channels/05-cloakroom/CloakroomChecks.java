import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.Explore.*;
import static minitest.explore.Inputs.*;

import csp.*;
import minitest.Shown;
import minitest.explore.Journal;

void main() {
    test("a guest gets the attendant's ticket", explored(() -> {
        Chan<Cloakroom.Request> desk = open("cloakroom");
        equal("the first ticket, for handIn(\"mac\")", "mac on hook 1", Cloakroom.handIn("mac", desk));
        equal("the second ticket, for handIn(\"cape\")", "cape on hook 2", Cloakroom.handIn("cape", desk));
        desk.close();
        return true;
    }));
    test("guests who come together get their own tickets", explored(() -> {
        Chan<Cloakroom.Request> desk = open("cloakroom");
        List.of(guest("mac", desk), guest("cape", desk), guest("parka", desk))
                .forEach(Proc::join);
        desk.close();
        return true;
    }));
    test("two cloakrooms do not mix up their tickets", explored(() -> {
        Chan<Cloakroom.Request> stalls = open("stalls");
        Chan<Cloakroom.Request> balcony = open("balcony");
        List.of(guest("mac", stalls), guest("cape", balcony)).forEach(Proc::join);
        stalls.close();
        balcony.close();
        return true;
    }));
    test("guests with coats alike get their own tickets", explored(() -> {
        Chan<Cloakroom.Request> stalls = open("stalls");
        Chan<Cloakroom.Request> balcony = open("balcony");
        Cloakroom.handIn("cape", balcony);
        Proc other = go(
                "other guest",
                () -> equal(
                        "the ticket for a mac, the first coat at the stalls desk",
                        "mac on hook 1",
                        Cloakroom.handIn("mac", stalls)));
        equal(
                "the ticket for a mac, the second coat at the balcony desk",
                "mac on hook 2",
                Cloakroom.handIn("mac", balcony));
        other.join();
        stalls.close();
        balcony.close();
        return true;
    }));
    test("guests wait for an attendant who is late", explored(() -> checksIn(List.of("mac", "mac"), 0, 24)));
    test(
            "any crowd gets one ticket each, and no two alike",
            scheduled(
                    25,
                    given -> checksIn(
                            given.any("coats", lists(oneOf("mac", "cape", "parka"), 0, 6)),
                            given.any("room on the desk", ints(0, 3)),
                            given.any("hours that the attendant is late", ints(0, 1)))));
    test(
            "a full house gets its tickets",
            once(
                    "1,100 guests",
                    () -> checksIn(
                            IntStream.range(0, 1_100)
                                    .mapToObj(n -> "coat " + n)
                                    .toList(),
                            0,
                            1)));
    suite();
}

Chan<Cloakroom.Request> open(String place) {
    Chan<Cloakroom.Request> desk = Chan.buffered(place + " desk", 2);
    go(place + " attendant", () -> Cloakroom.attend(desk));
    return desk;
}

Proc guest(String coat, SendChan<Cloakroom.Request> desk) {
    return go(coat + " owner", () -> hookFor(coat, desk));
}

boolean checksIn(List<String> coats, int room, int hoursLate) {
    Chan<Cloakroom.Request> desk = Chan.buffered("desk", room);
    go("attendant", () -> {
        sleep(Duration.ofHours(hoursLate));
        Cloakroom.attend(desk);
    });
    Journal<Integer> hooks = new Journal<>();
    run(() -> coats.forEach(coat -> go(coat + " owner", () -> hooks.add(hookFor(coat, desk)))));
    desk.close();
    return equal(
            "the hooks on the tickets, sorted",
            IntStream.rangeClosed(1, coats.size()).boxed().toList(),
            hooks.entries().stream().sorted().toList());
}

int hookFor(String coat, SendChan<Cloakroom.Request> desk) {
    String ticket = Cloakroom.handIn(coat, desk);
    String start = coat + " on hook ";
    that(
            ticket != null && ticket.startsWith(start),
            "The owner of the " + coat + " should get a ticket for it, but handIn returned " + Shown.value(ticket)
                    + ".");
    return Integer.parseInt(ticket.substring(start.length()));
}
