import module java.base;

// Each number fits in a long, but the product on the way to it does not.
class PascalRow {
    static List<Long> row(int n) {
        if (n < 0) throw new IllegalArgumentException("there is no row " + n);

        List<Long> row = new ArrayList<>(List.of(1L));
        for (int k = 1; k <= n; k++) row.add(row.getLast() * (n - k + 1) / k);
        return row;
    }
}
