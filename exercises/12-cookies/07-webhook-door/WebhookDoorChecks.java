import static minitest.Expect.*;
import static minitest.Minitest.*;

static final byte[] KEY = bytes("abracadabra");
static final byte[] BODY = bytes("a message from shopify");
static final String SIGNATURE = "u8aZR7htZKE6uWRg6M7+hTZJXZpcRmh5P4syND1EM24=";
static final String NAME = "X-Warehouse-Hmac";

void main() {
    test(
            "a signed message gets in, and an altered one does not",
            () -> is(true, Map.of(NAME, List.of(SIGNATURE)), BODY)
                    && is(false, Map.of(NAME, List.of(SIGNATURE)), bytes("another message")));
    test(
            "the header's name may be in any case",
            () -> Stream.of("x-warehouse-hmac", "X-WAREHOUSE-HMAC", "X-warehouse-hMAC")
                    .allMatch(name ->
                            is(true, Map.of("Host", List.of("pies.example"), name, List.of(SIGNATURE)), BODY)));
    test(
            "a signature in the wrong case is refused",
            () -> is(false, Map.of(NAME, List.of(SIGNATURE.toLowerCase(Locale.ROOT))), BODY));
    test(
            "it is the raw bytes that are signed",
            () -> is(false, Map.of(NAME, List.of(SIGNATURE)), bytes("a message from shopify\n"))
                    && accepts(bytes(" {}\r\n"))
                    && accepts(new byte[] {(byte) 0xe9, 0, (byte) 0xff}));
    test(
            "a missing, garbled or doubled header is refused",
            () -> is(false, Map.of(), BODY)
                    && is(false, Map.of(NAME, List.of()), BODY)
                    && is(false, Map.of(NAME, List.of("not Base64!")), BODY)
                    && is(false, Map.of(NAME, List.of(SIGNATURE, "x")), BODY)
                    && is(false, Map.of(NAME, List.of(SIGNATURE), "x-warehouse-hmac", List.of(SIGNATURE)), BODY));
    test(
            "a header with a longer name is another header",
            () -> is(false, Map.of(NAME + "-Old", List.of(SIGNATURE)), BODY)
                    && is(true, Map.of(NAME + "-Old", List.of("x"), NAME, List.of(SIGNATURE)), BODY));
    test("every byte of the body counts, however long or short it is", () -> {
        byte[] large = new byte[100_000];
        String signature = signature(large);
        large[large.length - 1] = 1;
        return accepts(new byte[0])
                && returns(
                        "isGenuine for 100,000 bytes whose last was changed",
                        false,
                        () -> WebhookDoor.isGenuine(Map.of(NAME, List.of(signature)), large, KEY));
    });
    test(
            "a message is good only with the key that signed it",
            () -> returns(
                    "isGenuine with another key",
                    false,
                    () -> WebhookDoor.isGenuine(Map.of(NAME, List.of(SIGNATURE)), BODY, bytes("another key"))));
    suite();
}

boolean accepts(byte[] body) throws GeneralSecurityException {
    return is(true, Map.of(NAME, List.of(signature(body))), body);
}

String signature(byte[] body) throws GeneralSecurityException {
    Mac mac = Mac.getInstance("HmacSHA256");
    mac.init(new SecretKeySpec(KEY, "HmacSHA256"));
    return Base64.getEncoder().encodeToString(mac.doFinal(body));
}

boolean is(boolean genuine, Map<String, List<String>> headers, byte[] body) {
    try {
        return returns(
                "The body is " + shown(body) + ", whose right signature is " + signature(body)
                        + ".\nisGenuine with the headers " + new TreeMap<>(headers),
                genuine,
                () -> WebhookDoor.isGenuine(headers, body, KEY));
    } catch (GeneralSecurityException e) {
        throw new IllegalStateException(e);
    }
}

static byte[] bytes(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
}

String shown(byte[] body) {
    String text = new String(body, StandardCharsets.ISO_8859_1);
    return text.matches("[ -~\r\n]*")
            ? "\"" + text.replace("\r", "\\r").replace("\n", "\\n") + "\""
            : "the bytes " + HexFormat.ofDelimiter(" ").formatHex(body) + " (in hexadecimal)";
}
