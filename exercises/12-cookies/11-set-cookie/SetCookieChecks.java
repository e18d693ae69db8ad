import static minitest.Expect.*;
import static minitest.Minitest.*;

import minitest.Shown;

void main() {
    test(
            "the header starts with the prefixed name and the value",
            () -> returns(
                    "the start of header(\"id\", \"a+b/c=\")",
                    "__Host-id=a+b/c=",
                    () -> SetCookie.header("id", "a+b/c=").split(";", -1)[0]));
    test(
            "the header has what the prefix demands",
            () -> has("secure")
                    && has("path=/")
                    && that(
                            attributes().stream().noneMatch(one -> one.startsWith("domain")),
                            "The header \"" + SetCookie.header("id", "x")
                                    + "\" has a Domain, which the prefix __Host- forbids."));
    test(
            "scripts and other sites' forms do not get the cookie",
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
            "a name cannot add attributes or headers",
            () -> Stream.of("", "a=b", "a;b", "a[b", "id\n", "é").allMatch(name -> refuses(name, "x")));
    test("4,096 bytes fit, and no more", () -> {
        for (String name : List.of("id", "a-much-longer-name")) {
            int room = 4_096 - SetCookie.header(name, "x").length() + 1;
            that(accepts(name, "x".repeat(room)), "A header of exactly 4,096 bytes was refused for " + name + ".");
            returns(
                    "bytes in the longest header for " + name,
                    4_096,
                    () -> SetCookie.header(name, "x".repeat(room)).length());
            that(!accepts(name, "x".repeat(room + 1)), "A header of 4,097 bytes was returned for " + name + ".");
        }
        return true;
    });
    test(
            "a value may be empty",
            () -> returns(
                    "the start of header(\"id\", \"\")",
                    "__Host-id=",
                    () -> SetCookie.header("id", "").split(";", -1)[0]));
    test("exactly the characters that the task lists are allowed", () -> {
        for (char c = 0; c < 256; c++) {
            boolean inName = c < 128 && (Character.isLetterOrDigit(c) || c == '-' || c == '_');
            boolean inValue = c > ' ' && c < 127 && "\",;\\".indexOf(c) < 0;
            String text = "a" + c + "b";
            if (inName) allows(text, "x");
            else refuses(text, "x");
            if (inValue) allows("id", text);
            else refuses("id", text);
        }
        return true;
    });
    suite();
}

List<String> attributes() {
    return Stream.of(SetCookie.header("id", "x").toLowerCase(Locale.ROOT).split(";"))
            .skip(1)
            .map(String::strip)
            .toList();
}

boolean has(String attribute) {
    return that(
            attributes().contains(attribute),
            "The header \"" + SetCookie.header("id", "x") + "\" lacks the attribute " + attribute
                    + " (capitals do not matter).");
}

boolean allows(String name, String value) {
    return that(
            accepts(name, value),
            call(name, value) + " should return a header, but it threw IllegalArgumentException.");
}

boolean refuses(String name, String value) {
    return that(
            !accepts(name, value),
            call(name, value) + " should throw IllegalArgumentException, but it returned a header.");
}

// A control character would not show, so it is written as in Java.
String call(String name, String value) {
    return ("header(\"" + name + "\", \"" + value + "\")")
            .replace("\r", "\\r")
            .replace("\n", "\\n")
            .chars()
            .mapToObj(c -> Character.isISOControl(c) ? "\\u%04x".formatted(c) : Character.toString(c))
            .collect(Collectors.joining());
}

boolean accepts(String name, String value) {
    try {
        SetCookie.header(name, value);
        return true;
    } catch (IllegalArgumentException refused) {
        return false;
    } catch (RuntimeException thrown) {
        throw new AssertionError(
                "header(" + Shown.excerpt(Shown.value(name) + ", " + Shown.value(value), 0, 60) + ") threw "
                        + thrown,
                thrown);
    }
}
