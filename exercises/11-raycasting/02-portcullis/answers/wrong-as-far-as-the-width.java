import module java.base;

// Looks only as far as the map is wide.
class Portcullis {
    static Set<Spot> watched(Cave cave, Spot sentry) {
        Set<Spot> seen = new HashSet<>(Set.of(sentry));
        for (Spot way : List.of(new Spot(0, -1), new Spot(1, 0), new Spot(0, 1), new Spot(-1, 0))) {
            Spot spot = sentry.plus(way.x(), way.y());
            for (int step = 0; step < cave.width() && cave.contains(spot); step++) {
                seen.add(spot);
                if (cave.at(spot).isOpaque()) break;
                spot = spot.plus(way.x(), way.y());
            }
        }
        return seen;
    }
}
