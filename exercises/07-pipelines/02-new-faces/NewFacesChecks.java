import static minitest.Expect.*;
import static minitest.Minitest.*;

import csp.flow.*;
import minitest.Shown;

void main() {
    test(
            "a name is given only the first time that it comes",
            () -> returns(
                    "given oak, ash, oak, oak, elm, ash",
                    List.of("oak", "ash", "elm"),
                    () -> NewFaces.of(Source.of("oak", "ash", "oak", "oak", "elm", "ash"))
                            .toList()));
    test(
            "an empty inventory has no names",
            () -> returns(
                    "given nothing",
                    List.of(),
                    () -> NewFaces.of(Source.empty()).toList()));
    test("a new name is passed on before the next is fetched", () -> {
        Source<String> names = Source.generate(out -> {
            out.accept("oak");
            that(false, "A second name was fetched before the first had been passed on.");
        });
        return returns(
                "the first name",
                Optional.of("oak"),
                () -> NewFaces.of(names).first());
    });
    test("a second consumer starts afresh", () -> {
        Source<String> names = NewFaces.of(Source.of("oak", "ash", "oak"));
        names.first();
        return equal(
                "Given oak, ash, oak, a first consumer took oak and stopped. Each consumer must start afresh, with state of its own.\nWhat a second consumer of the same source got",
                List.of("oak", "ash"),
                names.toList());
    });
    test("two consumers at once do not disturb each other", () -> {
        Source<String> names = NewFaces.of(Source.of("oak", "ash", "oak"));
        List<String> got = new ArrayList<>();
        names.forEach(name -> {
            got.add(name);
            names.toList();
        });
        return equal(
                "Given oak, ash, oak, one consumer reads the names, and after each name another reads the same source to its end. Each consumer must start afresh, with state of its own.\nWhat the first got",
                List.of("oak", "ash"),
                got);
    });
    test("a failure of the inventory reaches the consumer", () -> {
        Source<String> names = NewFaces.of(Source.generate(_ -> {
            throw new NoSuchElementException("the inventory is down");
        }));
        return raises(
                "consuming the names, when the inventory throws", NoSuchElementException.class, names::toList);
    });
    test("names that differ are both given, however alike", () -> {
        // The last two have the same hash code.
        List<String> names = List.of("oak", "Oak", "oak ", "oak2", "", "Aa", "BB");
        return returns(
                "given " + Shown.value(names),
                names,
                () -> NewFaces.of(Source.from(names)).toList());
    });
    test("a name is remembered however long ago it came", () -> {
        Source<String> twice = Source.from(IntStream.range(0, 10_000)
                .mapToObj(n -> "host " + n % 5_000)
                .toList());
        return returns(
                "names given, of 5,000 that each come twice",
                5_000,
                () -> NewFaces.of(twice).toList().size());
    });
    suite();
}
