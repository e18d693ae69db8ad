import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.Inputs.*;

static final List<String> RAN = new ArrayList<>();

record Voucher(String flavour) implements SavedBasket.Item {
    Voucher {
        RAN.add("Voucher's constructor");
    }
}

record Shredder(String file) {
    static {
        RAN.add("Shredder's static initialiser");
    }
}

void main() {
    test(
            "pies and tarts are loaded",
            () -> returns(
                    "the basket SavedBasket$Pie:apple,SavedBasket$Tart:plum: red",
                    List.of(new SavedBasket.Pie("apple"), new SavedBasket.Tart("plum: red")),
                    () -> SavedBasket.load("SavedBasket$Pie:apple,SavedBasket$Tart:plum: red")));
    test(
            "no code of another class runs",
            () -> refuses("SavedBasket$Pie:apple,SavedBasketChecks$Shredder:accounts"));
    test("no code of another kind of item runs", () -> refuses("SavedBasketChecks$Voucher:everything free"));
    test(
            "nonsense is refused",
            () -> refuses("SavedBasket$Pie")
                    && refuses("SavedBasket$Pie:apple,")
                    && refuses("Evil$Pie:apple")
                    && refuses("SavedBasket$Pies:apple")
                    && refuses("savedbasket$pie:apple")
                    && refuses("NoSuchPie:apple")
                    && refuses("java.lang.String:x"));
    test("a basket keeps its order, its repeats and its empty flavours", generated(given -> {
        List<String> entries =
                given.any("entries", lists(oneOf("Pie:apple", "Tart:apple", "Pie:", "Tart::"), 1, 6));
        List<SavedBasket.Item> expected = new ArrayList<>();
        for (String entry : entries) {
            String flavour = entry.substring(entry.indexOf(':') + 1);
            expected.add(entry.startsWith("Pie") ? new SavedBasket.Pie(flavour) : new SavedBasket.Tart(flavour));
        }
        String cookie = "SavedBasket$" + String.join(",SavedBasket$", entries);
        return returns("the basket " + cookie, expected, () -> SavedBasket.load(cookie));
    }));
    suite();
}

boolean refuses(String cookie) {
    RAN.clear();
    Exception thrown = null;
    try {
        SavedBasket.load(cookie);
    } catch (Exception e) {
        thrown = e;
    }
    return equal("code that ran for " + cookie, List.of(), RAN)
            && that(
                    thrown instanceof IllegalArgumentException,
                    cookie + ": expected IllegalArgumentException but got "
                            + (thrown == null ? "a basket" : thrown));
}
