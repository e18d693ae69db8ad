package minitest.runtime;

import csp.runtime.Named;
import csp.runtime.Op;
import java.util.HashMap;
import minitest.execution.Execution;
import minitest.race.RaceDetector;
import org.jspecify.annotations.Nullable;

/** Called before each use of a field or an array element. A static field's owner is its class. */
public final class Fields {
    /** Stands for one volatile field of one object, as a thing to take steps on. */
    private static final class Volatile extends Named {
        Volatile(String field) {
            super("field", field.substring(field.lastIndexOf('.') + 1));
        }
    }

    private Fields() {}

    public static void read(@Nullable Object owner, String field, String line) {
        Execution execution = Execution.current();
        if (execution != null && owner != null) {
            use(execution, owner, new RaceDetector.Field(field), false, line);
        }
    }

    public static void write(@Nullable Object owner, String field, String line) {
        Execution execution = Execution.current();
        if (execution != null && owner != null) {
            use(execution, owner, new RaceDetector.Field(field), true, line);
        }
    }

    public static void readVolatile(@Nullable Object owner, String field) {
        step(Op.READ, owner, field);
    }

    public static void writeVolatile(@Nullable Object owner, String field) {
        step(Op.WRITE, owner, field);
    }

    public static void readElement(@Nullable Object array, int index, String line) {
        Execution execution = Execution.current();
        if (execution != null && array != null) {
            use(execution, array, index, false, line);
        }
    }

    public static void writeElement(@Nullable Object array, int index, String line) {
        Execution execution = Execution.current();
        if (execution != null && array != null) {
            use(execution, array, index, true, line);
        }
    }

    /** The thing is being stored in a variable, whose name is what a trace should call it. */
    public static void name(@Nullable Object thing, String variable) {
        Execution execution = Execution.current();
        if (execution != null && thing != null && execution.isRecorded()) {
            execution.names.suggest(thing, variable);
            execution.model.views.nameSourceOf(thing, variable);
        }
    }

    public static Object volatileOf(Execution execution, Object owner, String field) {
        return execution
                .model
                .volatiles
                .computeIfAbsent(owner, _ -> new HashMap<>())
                .computeIfAbsent(field, Volatile::new);
    }

    private static void step(Op op, @Nullable Object owner, String field) {
        Execution execution = Execution.current();
        if (execution != null && owner != null) {
            Object target = volatileOf(execution, owner, field);
            execution.step(op, target);
            execution.did(op, target, null);
            execution.observer.accesses(owner, new RaceDetector.Field(field), op == Op.WRITE, "");
        }
    }

    private static void use(Execution execution, Object owner, Object key, boolean writes, String line) {
        execution.observer.accesses(owner, key, writes, line);
        if (writes) {
            execution.races.write(owner, key, line);
        } else {
            execution.races.read(owner, key, line);
        }
    }
}
