import static minitest.Expect.*;
import static minitest.Minitest.*;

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
            () -> equal(
                    List.of(new SavedBasket.Pie("apple"), new SavedBasket.Tart("plum: red")),
                    SavedBasket.load("SavedBasket$Pie:apple,SavedBasket$Tart:plum: red")));
    test(
            "no code of another class runs",
            () -> refuses("SavedBasket$Pie:apple,SavedBasketChecks$Shredder:accounts"));
    test("not even if it is an item", () -> refuses("SavedBasketChecks$Voucher:everything free"));
    test(
            "nonsense is refused",
            () -> refuses("SavedBasket$Pie")
                    && refuses("SavedBasket$Pie:apple,")
                    && refuses("Evil$Pie:apple")
                    && refuses("NoSuchPie:apple")
                    && refuses("java.lang.String:x"));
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
