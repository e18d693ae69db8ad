// Expect: doubted
// A reference to a method of the JDK's survives being serialised.
void main() throws Exception {
    var bytes = new ByteArrayOutputStream();
    try (var out = new ObjectOutputStream(bytes)) {
        out.writeObject((IntSupplier & Serializable) "four"::length);
    }
    var back = (IntSupplier) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    same(4, back.getAsInt());
}

static void same(Object expected, Object actual) {
    if (!expected.equals(actual)) throw new AssertionError(expected + " is not " + actual);
}
