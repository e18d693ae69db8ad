import module java.base;

// Its split drops an empty entry at the end, which has no colon.
class SavedBasket {
    interface Item {}

    record Pie(String flavour) implements Item {}

    record Tart(String flavour) implements Item {}

    static List<Item> load(String cookie) throws Exception {
        List<Item> items = new ArrayList<>();
        for (String entry : cookie.split(",")) {
            String[] parts = entry.split(":", 2);
            if (parts.length < 2) throw new IllegalArgumentException("not an item: " + entry);
            items.add(
                    switch (parts[0]) {
                        case "SavedBasket$Pie" -> new Pie(parts[1]);
                        case "SavedBasket$Tart" -> new Tart(parts[1]);
                        default -> throw new IllegalArgumentException("not an item: " + entry);
                    });
        }
        return items;
    }
}
