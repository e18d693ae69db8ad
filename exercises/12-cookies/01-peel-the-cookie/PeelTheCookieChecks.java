import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.Inputs.*;

static final String PLAIN = "{\"user\":\"ada\"}";
static final String AWKWARD = "{\"note\":\"café ~~~>>>???\"}";

void main() {
    test("it reads a signed session", () -> reads(PLAIN, "_shop=" + escaped(signed(PLAIN))));
    test(
            "it finds the cookie among others",
            () -> reads(
                    PLAIN,
                    "old_shop=x--y; next=_shop=x--y; _SHOP=x--y; _shop_id=7; _shop=" + escaped(signed(PLAIN))
                            + "; theme=dark"));
    test(
            "it opens the envelope",
            () -> reads(PLAIN, "_shop=" + escaped(signed(enveloped(PLAIN))))
                    && reads(AWKWARD, "_shop=" + escaped(signed(enveloped(AWKWARD)))));
    test(
            "Base64's signs may be escaped or not",
            () -> reads(AWKWARD, "_shop=" + escaped(signed(AWKWARD)))
                    && reads(AWKWARD, "_shop=" + signed(AWKWARD)));
    test(
            "a plain session may speak of rails and messages",
            () -> Stream.of("{\"user\":\"on_rails\"}", "{\"message\":\"hi\"}")
                    .allMatch(session -> reads(session, "_shop=" + escaped(signed(session)))));
    test("any session is read, wherever its cookie stands", generated(given -> {
        String session = "{\"note\":\"" + given.any("note", texts("a~>?é%+ ", 0, 12)) + "\"}";
        String value = signed(given.any("enveloped", booleans()) ? enveloped(session) : session);
        String before = given.any("before", oneOf("", "a=1; ", "a=50%; b=; "));
        String after = given.any("after", oneOf("", "; z=--"));
        String header = before + "_shop=" + (given.any("escaped", booleans()) ? escaped(value) : value) + after;
        return returns("the session in " + header, session, () -> PeelTheCookie.peel(header));
    }));
    suite();
}

boolean reads(String session, String header) {
    return returns("the session in the header " + header, session, () -> PeelTheCookie.peel(header));
}

String enveloped(String session) {
    return "{\"_rails\":{\"message\":\"" + base64(session) + "\",\"exp\":null,\"pur\":\"cookie._shop\"}}";
}

String signed(String data) {
    return base64(data) + "--5ca1ab1e";
}

String base64(String text) {
    return Base64.getEncoder().encodeToString(text.getBytes(StandardCharsets.UTF_8));
}

String escaped(String text) {
    return URLEncoder.encode(text, StandardCharsets.UTF_8);
}
