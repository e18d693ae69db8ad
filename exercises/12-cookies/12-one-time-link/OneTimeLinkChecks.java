import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Explore.*;

import csp.*;
import minitest.explore.Journal;

static final class Desk {
    final Journal<String> minted = new Journal<>();
    final Journal<String> ids = new Journal<>();
    final OneTimeLink links = new OneTimeLink(
            () -> {
                ids.add("id");
                return "link-" + ids.size();
            },
            user -> {
                minted.add(user);
                sleep(Duration.ofSeconds(1));
                return user + "'s token";
            });

    List<String> redeemTogether(List<String> offered) {
        Journal<String> tokens = new Journal<>();
        run(() -> offered.forEach(id -> go("phone", () -> links.redeem(id).ifPresent(tokens::add))));
        return tokens.entries();
    }
}

void main() {
    test("a link works, and then does not", explored(() -> {
        OneTimeLink links = new Desk().links;
        String id = links.issue("ada");
        return equal(Optional.empty(), links.redeem("guess"))
                && equal(Optional.of("ada's token"), links.redeem(id))
                && equal(Optional.empty(), links.redeem(id));
    }));
    test("of phones that race, one wins", explored(() -> {
        Desk desk = new Desk();
        String id = desk.links.issue("ada");
        return equal("tokens handed out", List.of("ada's token"), desk.redeemTogether(List.of(id, id, id)))
                && equal("tokens minted", 1, desk.minted.size());
    }));
    test("a link lasts two minutes", explored(() -> {
        OneTimeLink links = new Desk().links;
        String adas = links.issue("ada");
        String bobs = links.issue("bob");
        sleep(Duration.ofSeconds(119));
        return equal("at 119 s", Optional.of("ada's token"), links.redeem(adas))
                && equal("at 120 s", Optional.empty(), links.redeem(bobs));
    }));
    test("a new link cancels the last", explored(() -> {
        OneTimeLink links = new Desk().links;
        String first = links.issue("ada");
        String second = links.issue("ADA".toLowerCase(Locale.ROOT));
        return equal("the first", Optional.empty(), links.redeem(first))
                && equal("the second", Optional.of("ada's token"), links.redeem(second));
    }));
    test("even when both are issued at once", explored(() -> {
        Desk desk = new Desk();
        Journal<String> ids = new Journal<>();
        run(() -> List.of("tab", "other tab").forEach(tab -> go(tab, () -> ids.add(desk.links.issue("ada")))));
        return equal(
                "links that worked", 1, desk.redeemTogether(ids.entries()).size());
    }));
    test("a link issued during a redeem works, until the next", explored(() -> {
        OneTimeLink links = new Desk().links;
        String first = links.issue("ada");
        Proc phone = go("phone", () -> links.redeem(first));
        String second = links.issue("ada");
        phone.join();
        equal("the link issued meanwhile", Optional.of("ada's token"), links.redeem(second));
        String third = links.issue("ada");
        phone = go("phone", () -> links.redeem(third));
        String fourth = links.issue("ada");
        phone.join();
        links.issue("ada");
        return equal("such a link, after another was issued", Optional.empty(), links.redeem(fourth));
    }));
    test("users do not wait for each other", explored(() -> {
        Desk desk = new Desk();
        return equal(
                        "tokens",
                        2,
                        desk.redeemTogether(List.of(desk.links.issue("ada"), desk.links.issue("bob")))
                                .size())
                && equal("the time for two 1-second mints", Duration.ofSeconds(1), elapsed());
    }));
    suite();
}
