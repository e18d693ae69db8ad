// Expect: passed
// Reflection shows a class as it was compiled.
static class Account {
    static final List<String> ALL = new ArrayList<>();

    synchronized Supplier<Integer> size(CountDownLatch latch) {
        return ALL::size;
    }
}

enum Coin {
    HEADS;
    final int worth = Integer.parseInt("1");
}

void main() throws Exception {
    same(
            List.of("ALL"),
            Stream.of(Account.class.getDeclaredFields()).map(Field::getName).toList());
    same(
            List.of("size"),
            Stream.of(Account.class.getDeclaredMethods())
                    .map(Method::getName)
                    .toList());
    same(
            "static final",
            Modifier.toString(Account.class.getDeclaredField("ALL").getModifiers()));
    same("final", Modifier.toString(Coin.class.getDeclaredField("worth").getModifiers()));
    same("synchronized", Modifier.toString(Account.class.getDeclaredMethods()[0].getModifiers()));
}

static void same(Object expected, Object actual) {
    if (!expected.equals(actual)) throw new AssertionError(expected + " is not " + actual);
}
