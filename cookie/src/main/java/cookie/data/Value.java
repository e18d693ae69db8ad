package cookie.data;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A piece of a session. A class that it names is only ever a name. */
// tag::value[]
public sealed interface Value {
    /** A string. */
    record Text(String text) implements Value {}

    /** Anything else without parts, as it would be written: nil, 42, :name, a time. */
    record Atom(String written) implements Value {}

    /** A hash, an array or an object, with the name of its type. */
    record Group(String type, List<Entry> entries) implements Value {}

    record Entry(Value key, Value value) {}
    // end::value[]

    /** No real session is nested more deeply than this. */
    int DEEPEST = 100;

    /** What is under this key, if this is a group that has it. */
    default Optional<Value> get(String key) {
        return this instanceof Group group
                ? group.entries().stream()
                        .filter(entry -> entry.key() instanceof Text(String name) && name.equals(key))
                        .map(Entry::value)
                        .findFirst()
                : Optional.empty();
    }

    default Optional<String> textAt(String key) {
        return get(key).flatMap(value -> value instanceof Text(String text) ? Optional.of(text) : Optional.empty());
    }

    static Value array(List<Value> items) {
        return new Group(
                "Array",
                IntStream.range(0, items.size())
                        .mapToObj(i -> new Entry(new Atom("[" + i + "]"), items.get(i)))
                        .toList());
    }

    /** Text if the bytes are UTF-8, and otherwise the bytes in hexadecimal. */
    static Value of(byte[] bytes) {
        try {
            return new Text(UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException binary) {
            return new Atom("bytes " + HexFormat.of().formatHex(bytes));
        }
    }

    static void checkDepth(int depth) {
        if (depth > DEEPEST) {
            throw new Unreadable("it is nested more than " + DEEPEST + " deep");
        }
    }
    // tag::value[]
}
// end::value[]
