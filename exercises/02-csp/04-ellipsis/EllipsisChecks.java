import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Explore.*;

import csp.*;

void main() {
    test("three dots become one mark", explored(() -> equal("a~b", tidied("a...b"))));
    test("dots that are left over stay dots", explored(() -> equal("a.b..c~.d~~e", tidied("a.b..c....d......e"))));
    test("dots at the very end are not lost", explored(() -> equal("Hm~..", tidied("Hm....."))));
    test("nothing is held back for longer than it must be", explored(() -> {
        Chan<Character> in = Chan.unbuffered();
        Chan<Character> out = Chan.unbuffered();
        go("tidy", () -> Ellipsis.tidy(in, out));
        in.send('a');
        passesOn("an 'a'", 'a', out);
        for (int i = 0; i < 3; i++) in.send('.');
        passesOn("three dots", '~', out);
        in.close();
        return equal(Optional.empty(), out.receiveOrEmpty());
    }));
    suite();
}

String tidied(String text) {
    Chan<Character> in = Chan.unbuffered();
    Chan<Character> out = Chan.unbuffered();
    go("author", () -> {
        text.chars().forEach(c -> in.send((char) c));
        in.close();
    });
    go("tidy", () -> Ellipsis.tidy(in, out));
    StringBuilder result = new StringBuilder();
    for (char c : out) result.append(c);
    return result.toString();
}

void passesOn(String input, char expected, Chan<Character> out) {
    select(
            onReceive(out, actual -> equal("after " + input, expected, actual)),
            onTimeout(
                    Duration.ofHours(1),
                    () -> that(
                            false,
                            "After " + input + ", tidy sent nothing, though it could be sure of '" + expected
                                    + "'.")));
}
