import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.Inputs.*;

static final byte[] KEY = "made-up key".getBytes(StandardCharsets.UTF_8);

void main() {
    test("a real coupon is redeemed", () -> redeems("10% off"));
    test("a coupon's text may have dashes in it", () -> redeems("two--for--one") && redeems("pie-"));
    test("a coupon's text may be empty, or have several lines", () -> redeems("") && redeems("one\ntwo"));
    test(
            "a forged coupon never reaches the parser",
            () -> refuses(coupon("10% off").replace("10%", "99%")));
    test(
            "part of a signature is no signature",
            () -> refuses("99% off--")
                    && refuses(coupon("10% off").substring(0, 20))
                    && refuses(coupon("10% off") + "0"));
    test(
            "a signature that is spelled differently is refused",
            () -> refuses(coupon("10%").toUpperCase(Locale.ROOT))
                    && refuses(coupon("10%").replace("--", "==")));
    test(
            "nonsense is refused quietly",
            () -> refuses("") && refuses("no dashes") && refuses("--") && refuses("a--zz"));
    test("any text can be signed, and no character of its coupon can be changed", generated(given -> {
        String text = given.any("text", texts("a- é\n", 0, 8));
        char[] changed = coupon(text).toCharArray();
        int place = given.any("the place that is changed", ints(0, changed.length - 1));
        changed[place] = (char) (changed[place] ^ 1);
        return redeems(text) && refuses(new String(changed));
    }));
    test("a coupon is good only with the key that signed it", () -> {
        byte[] other = "another key".getBytes(StandardCharsets.UTF_8);
        return redeems("10% off")
                && returns(
                        "redeeming a coupon with a key other than the one that signed it",
                        Optional.empty(),
                        () -> SignedCoupon.redeem(coupon("10% off"), other, text -> text));
    });
    suite();
}

boolean redeems(String text) throws GeneralSecurityException {
    return returns(
            "redeeming the genuine coupon \"" + coupon(text) + "\", with a parser that puts < and > round its text",
            Optional.of("<" + text + ">"),
            () -> SignedCoupon.redeem(coupon(text), KEY, inside -> "<" + inside + ">"));
}

boolean refuses(String coupon) throws GeneralSecurityException {
    List<String> parsed = new ArrayList<>();
    return returns(
                    "redeeming \"" + coupon + "\", which is not a genuine coupon",
                    Optional.empty(),
                    () -> SignedCoupon.redeem(coupon, KEY, text -> {
                        parsed.add(text);
                        return text;
                    }))
            && equal("what the parser was given for \"" + coupon + "\"", List.of(), parsed);
}

String coupon(String text) throws GeneralSecurityException {
    Mac mac = Mac.getInstance("HmacSHA256");
    mac.init(new SecretKeySpec(KEY, "HmacSHA256"));
    return text + "--" + HexFormat.of().formatHex(mac.doFinal(text.getBytes(StandardCharsets.UTF_8)));
}
