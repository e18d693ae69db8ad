import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.ExpectChan.*;
import static minitest.explore.Explore.*;
import static minitest.explore.Inputs.*;

import csp.*;
import minitest.explore.Journal;

void main() {
    test("three dots become one mark", explored(() -> becomes("a...b", "a~b")));
    test(
            "dots that are left over stay dots",
            explored(() -> becomes("a.b", "a.b")
                    && becomes(".a..b", ".a..b")
                    && becomes("....a", "~.a")
                    && becomes("a.b..c....d......e", "a.b..c~.d~~e")));
    test("dots at the very end are not lost", explored(() -> becomes("a.", "a.") && becomes("Hm.....", "Hm~..")));
    test("nothing is held back for longer than it must be", explored(() -> {
        Chan<Character> in = Chan.unbuffered("in");
        Chan<Character> out = Chan.unbuffered("out");
        go("tidy", () -> Ellipsis.tidy(in, out));
        in.send('a');
        receives("what tidy sent when given 'a', with in still open", 'a', out);
        for (int i = 0; i < 3; i++) in.send('.');
        receives("what tidy sent when given three dots, with in still open", '~', out);
        in.close();
        return closes("out, after in had closed", out);
    }));
    test("any text is tidied", scheduled(given -> {
        String text = given.any("text", texts(".a.. ~", 0, 16));
        return equal("the tidied text", text.replace("...", "~"), tidied(text));
    }));
    test("at every point in a text, all that is certain has been passed on", scheduled(given -> {
        String text = given.any("text", texts(".a.", 0, 10));
        Chan<Character> in = Chan.unbuffered("in");
        Chan<Character> out = Chan.unbuffered("out");
        Journal<String> sent = new Journal<>();
        go("tidy", () -> Ellipsis.tidy(in, out));
        go("printer", () -> out.forEach(c -> sent.add(c.toString())));
        for (int i = 0; i < text.length(); i++) {
            in.send(text.charAt(i));
            sleep(Duration.ofHours(1));
            String soFar = text.substring(0, i + 1);
            String certain = soFar.replace("...", "~").replaceFirst("\\.+$", "");
            equal(
                    "what tidy had sent, an hour after it was given \"" + soFar + "\" with in still open",
                    certain,
                    String.join("", sent.entries()));
        }
        in.close();
        return true;
    }));
    test(
            "a long text is tidied",
            once(
                    "\"ab....\" 500 times over",
                    () -> equal("the tidied text", "ab~.".repeat(500), tidied("ab....".repeat(500)))));
    suite();
}

String tidied(String text) {
    Chan<Character> in = Chan.unbuffered("in");
    Chan<Character> out = Chan.unbuffered("out");
    go("author", () -> {
        text.chars().forEach(c -> in.send((char) c));
        in.close();
    });
    go("tidy", () -> Ellipsis.tidy(in, out));
    StringBuilder result = new StringBuilder();
    for (char c : out) result.append(c);
    return result.toString();
}

boolean becomes(String text, String expected) {
    return equal("\"" + text + "\", tidied", expected, tidied(text));
}
