import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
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
        return equal("redeeming a guess", Optional.empty(), links.redeem("guess"))
                && equal("redeeming Ada's link", Optional.of("ada's token"), links.redeem(id))
                && equal("redeeming Ada's link a second time", Optional.empty(), links.redeem(id));
    }));
    test("of phones that race, one wins", explored(() -> {
        Desk desk = new Desk();
        String id = desk.links.issue("ada");
        return equal(
                        "when three phones redeem Ada's one link at the same time, the tokens handed out",
                        List.of("ada's token"),
                        desk.redeemTogether(List.of(id, id, id)))
                && equal("tokens minted for three phones with one link", 1, desk.minted.size());
    }));
    test("a link lasts two minutes", explored(() -> {
        OneTimeLink links = new Desk().links;
        String adas = links.issue("ada");
        String bobs = links.issue("bob");
        sleep(Duration.ofSeconds(119));
        return equal("redeeming a link that is 119 s old", Optional.of("ada's token"), links.redeem(adas))
                && equal("redeeming a link that is 120 s old", Optional.empty(), links.redeem(bobs));
    }));
    test("a new link cancels the last", explored(() -> {
        OneTimeLink links = new Desk().links;
        String first = links.issue("ada");
        String second = links.issue("ADA".toLowerCase(Locale.ROOT));
        return equal(
                        "redeeming Ada's first link, after a second was issued to her",
                        Optional.empty(),
                        links.redeem(first))
                && equal(
                        "redeeming the second of two links issued to Ada",
                        Optional.of("ada's token"),
                        links.redeem(second));
    }));
    test("of two links issued at once for one user, one works", explored(() -> {
        Desk desk = new Desk();
        Journal<String> ids = new Journal<>();
        run(() -> List.of("tab", "other tab").forEach(tab -> go(tab, () -> ids.add(desk.links.issue("ada")))));
        return equal(
                "of two links issued to Ada at the same time, the number that could be redeemed",
                1,
                desk.redeemTogether(ids.entries()).size());
    }));
    test("a link issued during a redeem works, until the next", explored(() -> {
        OneTimeLink links = new Desk().links;
        String first = links.issue("ada");
        Proc phone = go("phone", () -> links.redeem(first));
        String second = links.issue("ada");
        phone.join();
        equal(
                "redeeming a link that was issued to Ada while her last was being redeemed",
                Optional.of("ada's token"),
                links.redeem(second));
        String third = links.issue("ada");
        phone = go("phone", () -> links.redeem(third));
        String fourth = links.issue("ada");
        phone.join();
        links.issue("ada");
        return equal(
                "A link was issued to Ada while her last was being redeemed, "
                        + "and then she was issued a newer one. Redeeming the older of those two",
                Optional.empty(),
                links.redeem(fourth));
    }));
    test("users do not wait for each other", explored(() -> {
        Desk desk = new Desk();
        return equal(
                        "tokens handed out for two users' links",
                        2,
                        desk.redeemTogether(List.of(desk.links.issue("ada"), desk.links.issue("bob")))
                                .size())
                && equal(
                        "Ada and Bob redeem their links at the same time, "
                                + "and a token takes 1 s to mint. When both had their tokens",
                        Duration.ofSeconds(1),
                        elapsed());
    }));
    test("a link is issued at once while another user's token is minted", explored(() -> {
        OneTimeLink links = new Desk().links;
        String adas = links.issue("ada");
        go("phone", () -> links.redeem(adas));
        sleep(Duration.ofMillis(500));
        links.issue("bob");
        return equal(
                "Ada's token is being minted from 0 s to 1 s, and issue(\"bob\") is called at 500 ms. When it returned",
                Duration.ofMillis(500),
                elapsed());
    }));
    test("a link's two minutes start when it is issued", explored(() -> {
        OneTimeLink links = new Desk().links;
        links.issue("ada");
        sleep(Duration.ofSeconds(100));
        String second = links.issue("ada");
        sleep(Duration.ofMillis(119_500));
        return equal(
                "Ada was issued links at 0 s and at 100 s. Redeeming the second when it is 119.5 s old",
                Optional.of("ada's token"),
                links.redeem(second));
    }));
    test("many users can each have a link", once("300 users", () -> {
        AtomicInteger ids = new AtomicInteger();
        OneTimeLink links = new OneTimeLink(() -> "link-" + ids.incrementAndGet(), user -> user + "'s token");
        List<String> issued = IntStream.range(0, 300)
                .mapToObj(user -> links.issue("user " + user))
                .toList();
        return equal(
                        "redeeming the first user's link",
                        Optional.of("user 0's token"),
                        links.redeem(issued.getFirst()))
                && equal(
                        "redeeming the last user's link",
                        Optional.of("user 299's token"),
                        links.redeem(issued.getLast()));
    }));
    suite();
}
