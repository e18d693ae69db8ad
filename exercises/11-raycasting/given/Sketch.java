import static minitest.Expect.resultOf;

import module java.base;

/** For the checks: compares two sets of cells, and draws them if they differ. */
final class Sketch {
    /** What the call returns. If it throws, the failure shows the cave. */
    static <T> T resultIn(Cave cave, String what, Callable<T> call) {
        String where = isLarge(cave)
                ? "In a cave " + cave.width() + " wide and " + cave.height() + " high, "
                : "In this cave:\n  " + String.join("\n  ", cave.rows()) + "\n";
        return resultOf(where + what, call);
    }

    static boolean same(
            String what, Cave cave, Spot viewer, Collection<Spot> expected, Callable<Collection<Spot>> call) {
        return same(what, cave, viewer, expected, resultIn(cave, what, call));
    }

    static boolean same(String what, Cave cave, Spot viewer, Collection<Spot> expected, Collection<Spot> actual) {
        if (actual != null && Set.copyOf(expected).equals(new HashSet<>(actual))) return true;
        throw differ(what, cave, viewer, expected, actual);
    }

    private static AssertionError differ(
            String what, Cave cave, Spot viewer, Collection<Spot> expected, Collection<Spot> actual) {
        if (actual == null) return new AssertionError(what + ": got null");
        if (isLarge(cave)) return new AssertionError(what + inWords(cave, expected, actual));
        String columns = ("  %-" + Math.max(cave.width() + 2, 10) + "s").repeat(2) + "  %s\n";
        StringBuilder text = new StringBuilder(what + "\n\n" + columns.formatted("expected", "actual", "wrong"));
        for (int y = 0; y < cave.height(); y++) {
            text.append(columns.formatted(
                    row(cave, y, spot -> show(cave, viewer, spot, expected)),
                    row(cave, y, spot -> show(cave, viewer, spot, actual)),
                    row(
                            cave,
                            y,
                            spot -> expected.contains(spot) == actual.contains(spot)
                                    ? '.'
                                    : actual.contains(spot) ? 'X' : '?')));
        }
        text.append(
                "\nCells in the answer are drawn, and @ is where it starts. X is a cell too many; ? is one missing.");
        List<Spot> outside =
                actual.stream().filter(spot -> !cave.contains(spot)).limit(5).toList();
        return new AssertionError(text + (outside.isEmpty() ? "" : " Some are off the map: " + outside));
    }

    private static boolean isLarge(Cave cave) {
        return cave.width() > 23 || cave.height() > 30;
    }

    private static String inWords(Cave cave, Collection<Spot> expected, Collection<Spot> actual) {
        return ", in a cave %s wide and %s high. Cells missing: %s. Cells too many: %s."
                .formatted(cave.width(), cave.height(), lacking(expected, actual), lacking(actual, expected));
    }

    private static String lacking(Collection<Spot> from, Collection<Spot> in) {
        Set<Spot> present = new HashSet<>(in);
        List<Spot> absent = from.stream()
                .filter(spot -> !present.contains(spot))
                .sorted(Comparator.comparingInt(Spot::y).thenComparingInt(Spot::x))
                .toList();
        return absent.isEmpty() ? "none" : absent.size() + ", of which the first is at " + absent.getFirst();
    }

    private static char show(Cave cave, Spot viewer, Spot spot, Collection<Spot> chosen) {
        return spot.equals(viewer) ? '@' : chosen.contains(spot) ? cave.at(spot).symbol : ' ';
    }

    private static String row(Cave cave, int y, Function<Spot, Character> symbol) {
        return IntStream.range(0, cave.width())
                .mapToObj(x -> String.valueOf(symbol.apply(new Spot(x, y))))
                .collect(Collectors.joining());
    }

    private Sketch() {}
}
