import static csp.Csp.*;

import module java.base;
import csp.*;

// Takes it that a buffer needs at least one place.
class DishRack {
    static void clean(List<String> plates, int slots, Consumer<String> wash, Consumer<String> dry) {
        Chan<String> rack = Chan.buffered(Math.max(1, slots));
        go("washer", () -> {
            for (String plate : plates) {
                wash.accept(plate);
                rack.send(plate);
            }
            rack.close();
        });
        for (String plate : rack) dry.accept(plate);
    }
}
