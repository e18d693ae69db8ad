import static minitest.Expect.*;
import static minitest.Minitest.*;

void main() {
    test("row 0 is a single 1", () -> returns("row(0)", List.of(1L), () -> PascalRow.row(0)));
    test("row 4 is 1 4 6 4 1", () -> returns("row(4)", List.of(1L, 4L, 6L, 4L, 1L), () -> PascalRow.row(4)));
    test("a negative row is refused", () -> refuses(-1) && refuses(-2) && refuses(Integer.MIN_VALUE));
    test("the rows up to 20 are right", () -> IntStream.rangeClosed(1, 20).allMatch(this::isRight));
    test("row 66 is right, and arrives in time", () -> isRight(66));
    test(
            "every row is right, from 65 down to 0",
            () -> IntStream.rangeClosed(0, 65).allMatch(n -> isRight(65 - n)));
    test("a row stays as it was when another is asked for", () -> {
        List<Long> two = PascalRow.row(2);
        isRight(3);
        return equal("what row(2) returned, after a call of row(3)", List.of(1L, 2L, 1L), two);
    });
    suite();
}

boolean isRight(int n) {
    List<Long> expected = new ArrayList<>(List.of(1L));
    for (int k = 1; k <= n; k++) {
        BigInteger product = BigInteger.valueOf(expected.getLast()).multiply(BigInteger.valueOf(n - k + 1));
        expected.add(product.divide(BigInteger.valueOf(k)).longValueExact());
    }
    return returns("row(" + n + ")", expected, () -> PascalRow.row(n));
}

boolean refuses(int n) {
    return raises("row(" + n + ")", IllegalArgumentException.class, () -> PascalRow.row(n));
}
