import static java.nio.charset.StandardCharsets.UTF_8;
import static minitest.Expect.*;
import static minitest.Minitest.*;

static final String KEY = "a made-up key of thirty-two bytes";
static final long NOW = 1_900_000_000;
static final Map<String, Object> HS256 = Map.of("alg", "HS256");

// The objects that these checks have written, by their JSON. No other text is valid.
final Map<String, Map<String, Object>> written = new HashMap<>();

void main() {
    test(
            "a good pass names its holder",
            () -> admits("ada", pass(HS256, with("sub", "ada")))
                    && admits("zoë ???>>>", pass(Map.of("typ", "JWT", "alg", "HS256"), with("sub", "zoë ???>>>"))));
    test("an altered pass, or one signed with another key, is refused", () -> {
        String genuine = pass(HS256, with("sub", "bob"));
        String signature = genuine.substring(genuine.lastIndexOf('.'));
        return refuses("Ada's claims with Bob's signature", unsigned(HS256, with("sub", "ada")) + signature)
                && refuses("a pass with no signature", unsigned(HS256, good()) + ".")
                && refuses("a pass with its last character cut off", genuine.substring(0, genuine.length() - 1))
                && refuses("a pass with padding added", genuine + "=")
                && refuses("a pass from another key", sign(unsigned(HS256, good()), "HmacSHA256", "another key"))
                && returns(
                        "a good pass, at a warehouse with another key",
                        Optional.empty(),
                        () -> holder(genuine, "another key", Instant.ofEpochSecond(NOW)));
    });
    test("a pass cannot choose its algorithm", () -> {
        for (String alg : List.of("none", "NONE", "RS256", "hs256")) {
            refuses("an unsigned pass whose alg is " + alg, unsigned(Map.of("alg", alg), good()) + ".");
            refuses("a signed pass whose alg is " + alg, pass(Map.of("alg", alg), good()));
        }
        return refuses("a pass with no alg", pass(Map.of("typ", "JWT"), good()))
                && refuses(
                        "a pass that is rightly signed with HS512",
                        sign(unsigned(Map.of("alg", "HS512"), good()), "HmacSHA512", KEY));
    });
    test(
            "a pass has expired at its exp",
            () -> admits("ada", pass(HS256, with("exp", NOW + 1)))
                    && admits("ada", pass(HS256, with("exp", 5_000_000_000L)))
                    && refuses("a pass whose exp is now", pass(HS256, with("exp", NOW)))
                    && refuses("a pass whose exp was an hour ago", pass(HS256, with("exp", NOW - 3_600)))
                    && returns(
                            "a pass with a millisecond left",
                            Optional.of("ada"),
                            () -> holder(
                                    pass(HS256, with("exp", NOW)),
                                    KEY,
                                    Instant.ofEpochSecond(NOW).minusMillis(1))));
    test(
            "a pass is not good before its nbf",
            () -> admits("ada", pass(HS256, with("nbf", NOW)))
                    && admits("ada", pass(HS256, with("nbf", NOW - 60)))
                    && refuses("a pass whose nbf is in a second", pass(HS256, with("nbf", NOW + 1))));
    test(
            "a time may be any long, even one that no Instant can hold",
            () -> refuses("a pass whose exp is the least long", pass(HS256, with("exp", Long.MIN_VALUE)))
                    && refuses("a pass whose nbf is the greatest long", pass(HS256, with("nbf", Long.MAX_VALUE)))
                    && admits("ada", pass(HS256, with("exp", Long.MAX_VALUE))));
    test("a pass must be meant for the warehouse", () -> {
        for (Object audience :
                List.of("bakery", "old-warehouse", "Warehouse", List.of(), List.of("bakery", "old-warehouse"))) {
            refuses("a pass whose aud is " + json(audience), pass(HS256, with("aud", audience)));
        }
        return admits("ada", pass(HS256, with("aud", List.of("warehouse"))))
                && admits("ada", pass(HS256, with("aud", List.of("bakery", "warehouse", "van"))));
    });
    test("a claim that is missing, or of the wrong type, is refused", () -> {
        for (String name : List.of("exp", "aud", "sub")) {
            Map<String, Object> claims = good();
            claims.remove(name);
            refuses("a pass with no " + name, pass(HS256, claims));
        }
        return refuses("a pass whose exp is a string", pass(HS256, with("exp", "never")))
                && refuses("a pass whose nbf is a string", pass(HS256, with("nbf", "soon")))
                && refuses("a pass whose aud is a number", pass(HS256, with("aud", 7L)))
                && refuses("a pass whose sub is a number", pass(HS256, with("sub", 7L)));
    });
    test("nonsense is refused quietly", () -> {
        for (String nonsense : List.of("", ".", "..", "pie", "a.b.c", "!.!.!", unsigned(HS256, good()))) {
            refuses("the text \"" + nonsense + "\"", nonsense);
        }
        return refuses("a good pass with a dot after it", pass(HS256, good()) + ".")
                && refuses("a good pass with a fourth part", pass(HS256, good()) + ".more")
                && refuses(
                        "a signed pass whose claims are not JSON", sign(part(HS256) + ".cGll", "HmacSHA256", KEY));
    });
    suite();
}

Map<String, Object> good() {
    return new TreeMap<>(Map.of("sub", "ada", "aud", "warehouse", "exp", NOW + 600));
}

Map<String, Object> with(String claim, Object value) {
    Map<String, Object> claims = good();
    claims.put(claim, value);
    return claims;
}

boolean admits(String name, String pass) throws GeneralSecurityException {
    String claims = new String(Base64.getUrlDecoder().decode(pass.split("\\.", -1)[1]), UTF_8);
    return returns(
            "the holder of a signed " + claims + " at " + NOW,
            Optional.of(name),
            () -> holder(pass, KEY, Instant.ofEpochSecond(NOW)));
}

boolean refuses(String what, String pass) throws GeneralSecurityException {
    try {
        return equal("the holder of " + what, Optional.empty(), holder(pass, KEY, Instant.ofEpochSecond(NOW)));
    } catch (RuntimeException thrown) {
        throw new AssertionError("For " + what + ", holder should return empty, but it threw " + thrown, thrown);
    }
}

Optional<String> holder(String pass, String key, Instant now) throws GeneralSecurityException {
    return DeliveryPass.holder(pass, key.getBytes(UTF_8), now, text -> {
        if (!written.containsKey(text)) throw new IllegalArgumentException("not a JSON object: " + text);
        return new HashMap<>(written.get(text));
    });
}

String pass(Map<String, Object> header, Map<String, Object> claims) throws GeneralSecurityException {
    return sign(unsigned(header, claims), "HmacSHA256", KEY);
}

String unsigned(Map<String, Object> header, Map<String, Object> claims) {
    return part(header) + "." + part(claims);
}

String sign(String text, String algorithm, String key) throws GeneralSecurityException {
    Mac mac = Mac.getInstance(algorithm);
    mac.init(new SecretKeySpec(key.getBytes(UTF_8), algorithm));
    return text + "." + encode(mac.doFinal(text.getBytes(UTF_8)));
}

String part(Map<String, Object> object) {
    StringJoiner text = new StringJoiner(",", "{", "}");
    new TreeMap<>(object).forEach((name, value) -> text.add(json(name) + ":" + json(value)));
    written.put(text.toString(), object);
    return encode(text.toString().getBytes(UTF_8));
}

String json(Object value) {
    return switch (value) {
        case String text -> "\"" + text + "\"";
        case List<?> items -> items.stream().map(this::json).collect(Collectors.joining(",", "[", "]"));
        default -> value.toString();
    };
}

String encode(byte[] bytes) {
    return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
}
