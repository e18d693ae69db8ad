record Dot() implements Shape {}

sealed interface Shape permits Dot, Box, Colour {}

record Box(long width, double height, char mark, List<String> tags) implements Shape {}

enum Colour implements Shape {
    RED,
    GREEN {}
}

interface Greeter {
    default String greet() {
        return "hello";
    }
}

interface Loud extends Greeter {
    boolean ANNOUNCED = Stream.of("Loud is initialised").peek(IO::println).anyMatch(_ -> true);

    @Override
    default String greet() {
        return Greeter.super.greet() + "!";
    }
}

static class Base implements Greeter {
    static {
        IO.println("Base is initialised");
    }

    int size = 1;

    private String secret() {
        return "base";
    }
}

static class Derived extends Base implements Loud, Cloneable {
    static final String LATE = "late".toUpperCase(Locale.ROOT);

    int size = 2;

    String secret() {
        return "derived";
    }

    Derived copy() throws CloneNotSupportedException {
        return (Derived) clone();
    }
}

String describe(Object thing) {
    return switch (thing) {
        case null -> "nothing";
        case Box(long width, double _, char _, var _) when width > 5 -> "wide";
        case Colour.RED -> "red";
        case Shape shape -> "shape " + shape;
        case int[] numbers -> numbers.length + " ints";
        case CharSequence[] _ -> "texts";
        default -> thing.getClass().getName();
    };
}

int depth(int left) {
    return left == 0 ? 0 : 1 + depth(left - 1);
}

void main() throws Exception {
    Box box = new Box(3, -0.0, 'é', List.of("✓"));
    for (Object thing : new Object[] {
        null,
        box,
        new Box(9, 1, 'x', null),
        new Dot(),
        Colour.RED,
        Colour.GREEN,
        new int[2],
        new String[0],
        new long[1][1]
    }) {
        IO.println(describe(thing));
    }
    IO.println(box.hashCode() + " " + box.equals(new Box(3, 0.0, 'é', List.of("✓"))) + " " + box.equals(box));
    IO.println("before " + Derived.class.getSimpleName());
    Derived derived = new Derived().copy();
    IO.println(derived.greet() + derived.size + ((Base) derived).size + ((Base) derived).secret() + Derived.LATE);
    ToLongFunction<Character> widened = Character::charValue;
    Function<Integer, Object> boxed = Long::valueOf;
    IntFunction<int[]> maker = int[]::new;
    Supplier<List<String>> lists = (Supplier<List<String>> & Serializable) ArrayList::new;
    IO.println(widened.applyAsLong('a') + " " + boxed.apply(4) + " " + maker.apply(3).length + " " + lists.get());
    IO.println((lists instanceof Serializable) + " " + Box.class.getRecordComponents()[3].getGenericType());
    IO.println(depth(5_000));
    rows:
    for (int row = 0; ; row++) {
        for (int column = 0; column < 4; column++) {
            try {
                if (column == 2) continue rows;
                if (row == 2) break rows;
            } finally {
                IO.print(row + "" + column + " ");
            }
        }
    }
    IO.println();
}
