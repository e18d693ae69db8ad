import static minitest.Expect.*;
import static minitest.Minitest.*;

void main() {
    test("row 0 is a single 1", () -> equal(List.of(1L), PascalRow.row(0)));
    test("row 4 is 1 4 6 4 1", () -> equal(List.of(1L, 4L, 6L, 4L, 1L), PascalRow.row(4)));
    test("there is no row -1", () -> raises(IllegalArgumentException.class, () -> PascalRow.row(-1)));
    test("the rows up to 20 are right", () -> IntStream.rangeClosed(1, 20).allMatch(this::isRight));
    test("row 66 is right, and arrives in time", () -> isRight(66));
    suite();
}

boolean isRight(int n) {
    List<Long> expected = new ArrayList<>(List.of(1L));
    for (int k = 1; k <= n; k++) {
        BigInteger product = BigInteger.valueOf(expected.getLast()).multiply(BigInteger.valueOf(n - k + 1));
        expected.add(product.divide(BigInteger.valueOf(k)).longValueExact());
    }
    return equal("row " + n, expected, PascalRow.row(n));
}
