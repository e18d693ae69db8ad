void show(String text) {
    IO.println(text.chars().boxed().toList());
}

void main() {
    show("\101BC\0xy\033[31m\400\377\7");
    show("\b\t\n\f\r\s\"\'\\n\u0000\uffff");
    show("""
        one \
          two\s

            three
        \"""\n
        """);
    show("""
          deeper
        last""");
    show("""
            indented
        """);
    IO.println(Integer.MIN_VALUE / -1 + " " + Long.MIN_VALUE / -1 + " " + Integer.MIN_VALUE % -1 + " " + -7L % 2);
    IO.println(List.of(5.5 % 2, -5.5f % 2, 1e300 % 7, 1.0 % 0, -4.0 % 2, 3 % (1.0 / 0), 1e10f % 3, -0.0, -0.0f));
    IO.println(2e23 + " " + 1e7 + " " + 1e-3 + " " + 0.1f + " " + 1.0 / 3 + " " + 4.9e-324 + " " + -100f + " "
            + 0.0 / 0);
    IO.println((int) 1e30 + " " + (long) -1e30f + " " + (int) Double.NaN + " " + (byte) 300.7 + " " + (1 << 33));
    for (LongSupplier impossible : List.<LongSupplier>of(() -> 1 / 0, () -> 1L % 0)) {
        try {
            IO.println(impossible.getAsLong());
        } catch (ArithmeticException e) {
            IO.println(e.getMessage());
        }
    }
}
