import module java.base;

// Cuts the radius down to the width, but the far corner is further than that.
class TorchLight {
    static Set<Spot> lit(Cave cave, Spot torch, int radius) {
        radius = Math.min(radius, cave.width());
        Set<Spot> lit = new HashSet<>();
        for (Spot spot : cave.spots()) {
            long dx = (long) spot.x() - torch.x();
            long dy = (long) spot.y() - torch.y();
            if (dx * dx + dy * dy <= (long) radius * radius) lit.add(spot);
        }
        return lit;
    }
}
