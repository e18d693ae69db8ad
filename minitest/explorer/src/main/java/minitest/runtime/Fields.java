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
            execution.races.read(owner, new RaceDetector.Field(field), line);
        }
    }

    public static void write(@Nullable Object owner, String field, String line) {
        Execution execution = Execution.current();
        if (execution != null && owner != null) {
            execution.races.write(owner, new RaceDetector.Field(field), line);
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
            execution.races.read(array, index, line);
        }
    }

    public static void writeElement(@Nullable Object array, int index, String line) {
        Execution execution = Execution.current();
        if (execution != null && array != null) {
            execution.races.write(array, index, line);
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
        }
    }
}
