import static minitest.Expect.*;
import static minitest.Minitest.*;

static final String SHOP = "https://pies.example";
static final Map<String, String> GENUINE = Map.of("csrf", "t0ken");

void main() {
    test(
            "the shop's own forms and links work",
            () -> is(true, "POST", SHOP, GENUINE, "t0ken")
                    && is(true, "DELETE", null, GENUINE, "t0ken")
                    && is(true, "GET", "https://blog.example", Map.of(), "t0ken")
                    && is(
                            true,
                            "PUT",
                            new String(SHOP.toCharArray()),
                            Map.of("pies", "2", "csrf", "0ther"),
                            "0ther")
                    && is(true, "HEAD", "null", Map.of("csrf", "stale"), "t0ken")
                    && is(true, "HEAD", null, Map.of(), ""));
    test(
            "a wrong or missing token is refused",
            () -> is(false, "POST", SHOP, Map.of("csrf", "t0k"), "t0ken")
                    && is(false, "POST", SHOP, Map.of("csrf", "T0KEN"), "t0ken")
                    && is(false, "POST", SHOP, Map.of("csrf", "t0ken2"), "t0ken")
                    && is(false, "POST", SHOP, Map.of("csrf", ""), "t0ken")
                    && is(false, "POST", SHOP, Map.of("other", "t0ken"), "t0ken")
                    && is(false, "POST", null, Map.of(), "t0ken"));
    test(
            "every method but GET and HEAD needs the token",
            () -> Stream.of("PUT", "PATCH", "DELETE", "OPTIONS", "BAKE")
                    .allMatch(method -> is(false, method, SHOP, Map.of(), "t0ken")));
    test(
            "an empty token matches nothing",
            () -> is(false, "POST", SHOP, Map.of("csrf", ""), "") && is(false, "POST", SHOP, Map.of(), ""));
    test(
            "another origin is refused, even with the token",
            () -> Stream.of(
                            "https://evil.example",
                            SHOP + ".evil.example",
                            "http://pies.example",
                            SHOP + ":8443",
                            "https://piesxexample",
                            "https://www.pies.example",
                            "",
                            "null")
                    .allMatch(origin -> is(false, "POST", origin, GENUINE, "t0ken")));
    suite();
}

boolean is(boolean allowed, String method, String origin, Map<String, String> form, String token) {
    return returns(
            "For this request:\n  method: %s\n  origin: %s\n  form: %s\n  the session's token: \"%s\"\nallows"
                    .formatted(
                            method,
                            origin == null ? "none (null)" : "\"" + origin + "\"",
                            new TreeMap<>(form),
                            token),
            allowed,
            () -> ForgedForm.allows(method, origin, form, token));
}
