import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Explore.*;

import minitest.Scenario;
import minitest.explore.Journal;

// A shop that notes its calls, for a failure to show. There the ids that it gives out are called id1,
// id2 and so on.
static final class Shop {
    final GuestBasket sessions = new GuestBasket();
    final Scenario calls = new Scenario();
    final List<String> ids = new ArrayList<>();

    String arrive() {
        return issued("arrive()", sessions.arrive());
    }

    String logIn(String id, String user) {
        String call = "logIn(" + named(id) + ", \"" + user + "\")";
        return issued(call, resultOf(calls + call, () -> sessions.logIn(id, user)));
    }

    void logOut(String id) {
        String call = "logOut(" + named(id) + ")";
        resultOf(calls + call, () -> {
            sessions.logOut(id);
            return true;
        });
        calls.did(call);
    }

    void buy(String id, String item) {
        Optional<GuestBasket.Session> session = sessions.find(id);
        that(session.isPresent(), calls + "find(" + named(id) + ") should give a session, but gave none.");
        try {
            session.orElseThrow().basket().add(item);
        } catch (UnsupportedOperationException e) {
            that(
                    false,
                    calls + "Adding a " + item + " to the basket that find(" + named(id)
                            + ") gives threw UnsupportedOperationException. "
                            + "A basket must be a list that can be changed.");
        }
        calls.did("a " + item + " is added to the basket that find(" + named(id) + ") gives");
    }

    boolean finds(String id, String user, String... basket) {
        return calls.returns(
                "find(" + named(id) + ")",
                Optional.of(new GuestBasket.Session(user, List.of(basket))),
                () -> sessions.find(id));
    }

    boolean findsNothing(String id) {
        return calls.returns("find(" + named(id) + ")", Optional.empty(), () -> sessions.find(id));
    }

    boolean hasOnly(List<String> live, List<String> among) {
        return among.stream()
                .allMatch(id -> returns(
                        calls + "whether find(" + named(id) + ") gives a session",
                        live.contains(id),
                        () -> sessions.find(id).isPresent()));
    }

    String issued(String call, String id) {
        if (!ids.contains(id)) ids.add(id);
        calls.did(call + " gave " + named(id));
        return id;
    }

    String named(String id) {
        return ids.contains(id) ? "id" + (ids.indexOf(id) + 1) : "\"" + id + "\"";
    }
}

void main() {
    test("a guest's basket is still there after logging in", () -> {
        Shop shop = new Shop();
        String guest = shop.arrive();
        shop.buy(guest, "pie");
        return shop.finds(shop.logIn(guest, "ada"), "ada", "pie");
    });
    test("an id that was known before the login is useless after it", () -> {
        Shop shop = new Shop();
        String planted = shop.arrive();
        shop.logIn(planted, "ada");
        String ada = shop.logIn("made-up", "ada");
        return shop.findsNothing(planted) && shop.findsNothing("made-up") && shop.finds(ada, "ada");
    });
    test("a login ends the id of whoever was logged in with it", () -> {
        Shop shop = new Shop();
        String ada = shop.logIn(shop.arrive(), "ada");
        shop.logIn(ada, "bob");
        return shop.findsNothing(ada);
    });
    test("a login with an unknown id gets a basket that can be filled", () -> {
        Shop shop = new Shop();
        String ada = shop.logIn("made-up", "ada");
        shop.buy(ada, "pie");
        return shop.finds(ada, "ada", "pie");
    });
    test("logging out ends the right sessions", () -> {
        Shop shop = new Shop();
        List<String> ids = Stream.of("ada", "ada", "ada", "bob")
                .map(user -> shop.logIn(shop.arrive(), user))
                .toList();
        shop.logOut(ids.getFirst());
        shop.hasOnly(ids.subList(1, 4), ids);
        shop.sessions.logOutEverywhere("ADA".toLowerCase(Locale.ROOT));
        shop.calls.did("logOutEverywhere(\"ada\")");
        return shop.hasOnly(ids.subList(3, 4), ids);
    });
    test("every guest starts with an empty basket of their own", () -> {
        Shop shop = new Shop();
        shop.buy(shop.arrive(), "pie");
        shop.buy(shop.logIn("made-up", "bob"), "tart");
        return shop.finds(shop.arrive(), "guest") && shop.finds(shop.logIn("made-up", "ada"), "ada");
    });
    test("logging in again as the same user still changes the id", () -> {
        Shop shop = new Shop();
        String first = shop.logIn(shop.arrive(), "ada");
        shop.buy(first, "pie");
        String second = shop.logIn(first, "ada");
        shop.logOut("made-up");
        return shop.findsNothing(first) && shop.finds(second, "ada", "pie");
    });
    test("ids have 128 bits that vary", () -> {
        GuestBasket shop = new GuestBasket();
        return vary(shop::arrive) && vary(() -> shop.logIn("unknown", "ada"));
    });
    test(
            "ids cannot be predicted",
            () -> unpredictable("arrive", GuestBasket::arrive)
                    && unpredictable("logIn", shop -> shop.logIn("unknown", "ada")));
    suite();
}

boolean vary(Supplier<String> issue) {
    List<String> ids = Stream.generate(issue).limit(4_000).toList();
    ids.forEach(id -> that(id.matches("[\\w-]+"), "the id " + id + " has a character that is not allowed"));
    double bits = 0;
    for (int i = 0; i < ids.stream().mapToInt(String::length).max().orElseThrow(); i++) {
        int place = i;
        bits += Math.log((double) ids.stream()
                        .map(id -> place < id.length() ? id.charAt(place) : ' ')
                        .distinct()
                        .count())
                / Math.log(2);
    }
    return equal("different ids among 4,000", 4_000, Set.copyOf(ids).size())
            && that(
                    Math.round(bits) >= 128,
                    "ids such as " + ids.getLast() + " vary in only about " + Math.round(bits)
                            + " bits, and 128 are needed");
}

// Each run under the explorer starts with new static fields, the same clock and the same seed.
boolean unpredictable(String method, Function<GuestBasket, String> issue) {
    Journal<String> first = new Journal<>();
    Journal<String> second = new Journal<>();
    onVirtualClock(() -> first.add(issue.apply(new GuestBasket())));
    onVirtualClock(() -> second.add(issue.apply(new GuestBasket())));
    return that(
            !first.entries().equals(second.entries()),
            "The program was run twice, with the same clock and the same seed for Random and UUID. The first id from "
                    + method + " was " + first.entries().getFirst() + " both times, so it can be predicted.");
}
