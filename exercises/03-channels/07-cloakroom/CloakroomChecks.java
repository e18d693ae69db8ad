import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Explore.*;

import csp.*;

void main() {
    test("a guest gets the attendant's ticket", explored(() -> {
        Chan<Cloakroom.Request> desk = open("attendant");
        equal("mac on hook 1", Cloakroom.handIn("mac", desk));
        equal("cape on hook 2", Cloakroom.handIn("cape", desk));
        desk.close();
        return true;
    }));
    test("guests who come together get their own tickets", explored(() -> {
        Chan<Cloakroom.Request> desk = open("attendant");
        List.of(guest("mac", desk), guest("cape", desk), guest("parka", desk))
                .forEach(Proc::join);
        desk.close();
        return true;
    }));
    test("two cloakrooms do not mix up their tickets", explored(() -> {
        Chan<Cloakroom.Request> stalls = open("stalls");
        Chan<Cloakroom.Request> circle = open("circle");
        List.of(guest("mac", stalls), guest("cape", circle)).forEach(Proc::join);
        stalls.close();
        circle.close();
        return true;
    }));
    test("guests with coats alike get their own tickets", explored(() -> {
        Chan<Cloakroom.Request> stalls = open("stalls");
        Chan<Cloakroom.Request> circle = open("circle");
        Cloakroom.handIn("cape", circle);
        Proc other = go(
                "other guest", () -> equal("the stalls' ticket", "mac on hook 1", Cloakroom.handIn("mac", stalls)));
        equal("the circle's ticket", "mac on hook 2", Cloakroom.handIn("mac", circle));
        other.join();
        stalls.close();
        circle.close();
        return true;
    }));
    suite();
}

Chan<Cloakroom.Request> open(String attendant) {
    Chan<Cloakroom.Request> desk = Chan.buffered(2);
    go(attendant, () -> Cloakroom.attend(desk));
    return desk;
}

Proc guest(String coat, SendChan<Cloakroom.Request> desk) {
    return go(coat + " owner", () -> {
        String ticket = Cloakroom.handIn(coat, desk);
        that(
                ticket.startsWith(coat + " on hook"),
                "The owner of the " + coat + " was given the ticket \"" + ticket + "\".");
    });
}
