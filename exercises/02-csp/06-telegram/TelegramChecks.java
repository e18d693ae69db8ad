import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.ExpectChan.*;
import static minitest.explore.Explore.*;
import static minitest.explore.Inputs.*;

import csp.*;
import minitest.explore.Input;

void main() {
    test(
            "lines are refilled to the new width",
            explored(() -> equal(
                    "the lines \"come\", \"home at\" and \"once\", on forms of width 9",
                    List.of("come home", "at once"),
                    refilled(9, "come", "home at", "once"))));
    test(
            "a full stop is spelled out, and takes up room",
            explored(() -> equal(
                    "the lines \"all well . 2.5\" and \"kg .\", on forms of width 10",
                    List.of("all well", "STOP 2.5", "kg STOP"),
                    refilled(10, "all well . 2.5", "kg ."))));
    test("a full form goes out before the input has ended", explored(() -> {
        Chan<String> lines = Chan.unbuffered("lines");
        Chan<String> forms = Chan.unbuffered("forms");
        go("office", () -> Telegram.refill(lines, forms, 5));
        lines.send("hello there");
        receives("the first form of width 5 for \"hello there\", with lines still open", "hello", forms);
        lines.close();
        return receives("the second form, after lines had closed", "there", forms)
                && closes("forms, after the last form", forms);
    }));
    test("any message is refilled to any width", scheduled(given -> {
        Input<String> line =
                lists(oneOf("a", ".", "..", "a.", ".5", "arriving"), 1, 4).map(words -> String.join(" ", words));
        List<String> lines = given.any("lines", lists(line, 0, 3));
        int width = given.any("width", ints(1, 12));
        return equal("the forms", forms(width, lines), refilled(width, lines.toArray(String[]::new)));
    }));
    test(
            "a very long line is refilled",
            once(
                    "one line of 2,500 words",
                    () -> equal(
                            "the forms",
                            Collections.nCopies(1_250, "ha ha"),
                            refilled(5, "ha ".repeat(2_500).strip()))));
    suite();
}

List<String> refilled(int width, String... text) {
    Chan<String> lines = Chan.unbuffered("lines");
    Chan<String> forms = Chan.unbuffered("forms");
    go("customer", () -> {
        for (String line : text) lines.send(line);
        lines.close();
    });
    go("office", () -> Telegram.refill(lines, forms, width));
    List<String> result = new ArrayList<>();
    for (String form : forms) result.add(form);
    return result;
}

List<String> forms(int width, List<String> lines) {
    List<String> forms = new ArrayList<>();
    for (String line : lines) {
        for (String word : line.split(" ", -1)) {
            String spelled = word.equals(".") ? "STOP" : word;
            boolean fits = !forms.isEmpty() && forms.getLast().length() + 1 + spelled.length() <= width;
            forms.add(fits ? forms.removeLast() + " " + spelled : spelled);
        }
    }
    return forms;
}
