package jdk.bytecode;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import jdk.bytecode.Origin.Kind;

/** What one call has put into the objects that it made. A field keeps all that it was ever given. */
final class Heap {
    static final String ELEMENT = "an element";

    private record Slot(Origin object, String field) {}

    private final Map<Slot, Set<Origin>> slots = new HashMap<>();
    private final Set<Origin> holders = new HashSet<>();

    /** @param field as "Class.name" */
    Set<Origin> read(Set<Origin> objects, String field, Class<?> type) {
        Set<Origin> values = Set.of();
        for (Origin object : objects) {
            if (object.isCallers()) {
                boolean isElement = field.equals(ELEMENT) && object.type().isArray();
                Kind kind = object.kind() == Kind.ANSWER ? Kind.ANSWER : Kind.PART;
                Class<?> held = isElement ? object.type().componentType() : type;
                values = Frame.union(values, Set.of(Origin.of(kind, object.index(), field, held)));
            } else {
                // A constructor that was given nothing of the caller's was not followed.
                Origin inner = new Origin(Kind.FRESH, 0, field, type, false);
                values = Frame.union(
                        values, slots.getOrDefault(slot(object, field), type.isPrimitive() ? Set.of() : Set.of(inner)));
            }
        }
        return values;
    }

    void write(Set<Origin> objects, String field, Set<Origin> values) {
        for (Origin object : objects) {
            if (object.kind() == Kind.FRESH) {
                slots.merge(slot(object, field), values, Frame::union);
                if (leadsToCaller(values)) {
                    holders.add(object);
                }
            }
        }
    }

    /** Whether something of the caller's can be reached from them. */
    boolean leadsToCaller(Set<Origin> values) {
        for (Origin value : values) {
            if (value.isCallers() || holders.contains(value)) {
                return true;
            }
        }
        return false;
    }

    /** An inherited field goes by the name of whichever class the code has in hand. */
    private static Slot slot(Origin object, String field) {
        return new Slot(object, field.substring(field.indexOf('.') + 1));
    }
}
