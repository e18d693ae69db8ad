import static minitest.Expect.*;
import static minitest.Minitest.*;

void main() {
    test(
            "it starts with the prefixed name and the value",
            () -> equal("__Host-id=a+b/c=", SetCookie.header("id", "a+b/c=").split(";", -1)[0]));
    test(
            "it has what the prefix demands",
            () -> has("secure")
                    && has("path=/")
                    && that(
                            attributes().stream().noneMatch(one -> one.startsWith("domain")),
                            "__Host- forbids a Domain"));
    test(
            "scripts and other sites do not get it",
            () -> has("httponly") && (attributes().contains("samesite=strict") || has("samesite=lax")));
    test(
            "a value cannot add attributes or headers",
            () -> Stream.of(
                            "x;Domain=example.com",
                            "x\r\nLocation:/",
                            "x\n",
                            "a b",
                            "a,b",
                            "\"",
                            "\\",
                            "café",
                            "\u007f")
                    .allMatch(value -> refuses("id", value)));
    test(
            "nor can a name",
            () -> Stream.of("", "a=b", "a;b", "a[b", "id\n", "é").allMatch(name -> refuses(name, "x")));
    test("4,096 bytes fit, and no more", () -> {
        int room = 4_096 - SetCookie.header("id", "x").length() + 1;
        return equal(4_096, SetCookie.header("id", "x".repeat(room)).length())
                && refuses("id", "x".repeat(room + 1));
    });
    test(
            "a value may be empty",
            () -> equal("__Host-id=", SetCookie.header("id", "").split(";", -1)[0]));
    suite();
}

List<String> attributes() {
    return Stream.of(SetCookie.header("id", "x").toLowerCase(Locale.ROOT).split(";"))
            .skip(1)
            .map(String::strip)
            .toList();
}

boolean has(String attribute) {
    return that(attributes().contains(attribute), SetCookie.header("id", "x") + " lacks " + attribute);
}

boolean refuses(String name, String value) {
    try {
        return equal(
                "for a header that should have been refused",
                "an IllegalArgumentException",
                SetCookie.header(name, value));
    } catch (IllegalArgumentException refused) {
        return true;
    }
}
