import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.Explore.*;
import static minitest.explore.Inputs.*;

import csp.*;
import minitest.Shown;

void main() {
    test(
            "ordinary post is stamped and leaves",
            explored(() -> ends("returned empty", List.of("TO ADA", "TO BEN"), "to Ada", "to Ben")));
    test(
            "the van leaves after a letter with no address",
            explored(() -> ends("returned hello", List.of("TO ADA"), "to Ada", "hello", "to Ben")));
    test(
            "the van leaves when the stamp jams",
            explored(() -> ends("threw", List.of("TO ADA"), "to Ada", "to nowhere", "to Ben")));
    test(
            "the van leaves when the stamp breaks with an Error",
            explored(() -> ends("threw", List.of(), "to the moon")));
    test("the van leaves after any bag of post, even an empty one", scheduled(given -> {
        List<String> letters = given.any(
                "letters",
                lists(oneOf("to Ada", "to Ben", "to Cy", "to Di", "hello", "today", "to nowhere"), 0, 6));
        List<String> sent = letters.stream()
                .takeWhile(letter -> letter.startsWith("to ") && !letter.equals("to nowhere"))
                .toList();
        String ending = letters.stream()
                .skip(sent.size())
                .findFirst()
                .map(letter -> letter.equals("to nowhere") ? "threw" : "returned " + letter)
                .orElse("returned empty");
        return ends(ending, sent.stream().map(this::stamp).toList(), letters.toArray(String[]::new));
    }));
    suite();
}

boolean ends(String expected, List<String> load, String... letters) {
    Chan<String> van = Chan.unbuffered("van");
    Chan<String> ending = Chan.buffered("ending", 1);
    go("clerk", () -> {
        try {
            ending.send(PostRoom.frank(List.of(letters), this::stamp, van)
                    .map(letter -> "returned " + letter)
                    .orElse("returned empty"));
        } catch (UncheckedIOException | StackOverflowError jam) {
            ending.send("threw");
        }
    });
    List<String> loaded = new ArrayList<>();
    for (String letter : van) loaded.add(letter);
    String bag = "given the letters " + Shown.value(letters);
    return equal(bag + ", the van's load", load, loaded)
            && equal(bag + ", how frank ended", expected, ending.receive());
}

String stamp(String letter) {
    if (letter.equals("to nowhere")) throw new UncheckedIOException(new IOException("jammed"));
    if (letter.equals("to the moon")) throw new StackOverflowError("too far");
    that(letter.startsWith("to "), "\"" + letter + "\" has no address, but it was stamped.");
    return letter.toUpperCase(Locale.ROOT);
}
