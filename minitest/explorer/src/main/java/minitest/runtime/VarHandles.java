package minitest.runtime;

import csp.Cancelled;
import csp.runtime.Op;
import java.lang.constant.ClassDesc;
import java.lang.invoke.VarHandle;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import minitest.execution.Execution;
import org.jspecify.annotations.Nullable;

/** Called before an access through a {@code VarHandle} or a field updater. It counts as one of the field itself. */
public final class VarHandles {
    /** A field, with the name that {@link Fields} knows it by. */
    private record Target(Class<?> owner, String name, boolean isVolatile) {
        static Target of(Class<?> owner, String name) {
            try {
                Field field = owner.getDeclaredField(name);
                return new Target(
                        owner,
                        owner.getName().replace('.', '/') + "." + name,
                        Modifier.isVolatile(field.getModifiers()));
            } catch (NoSuchFieldException inherited) {
                return of(owner.getSuperclass(), name);
            }
        }
    }

    private static final Map<Object, String> UPDATED = Collections.synchronizedMap(new WeakHashMap<>());

    private final Map<VarHandle, Target> targets = new IdentityHashMap<>();

    private VarHandles() {}

    public static void madeUpdater(Object updater, Object owner, Object field) {
        UPDATED.put(updater, Target.of((Class<?>) owner, (String) field).name);
    }

    public static void update(@Nullable Object updater, String method, @Nullable Object owner) {
        Execution execution = Execution.current();
        String field = UPDATED.get(updater);
        if (execution != null && owner != null && field != null) {
            atomically(execution, Fields.volatileOf(execution, owner, field), method, () -> {});
        }
    }

    /** The first two arguments are the object or array and the index, as far as the handle has them. */
    public static void access(
            @Nullable VarHandle handle,
            String mode,
            @Nullable Object first,
            @Nullable Object second,
            Class<?> caller,
            String line) {
        Execution execution = Execution.current();
        if (execution == null || handle == null) {
            return;
        }
        List<Class<?>> coordinates = handle.coordinateTypes();
        boolean writes = !mode.matches("get(?!And).*");
        if (coordinates.size() == 2 && coordinates.getFirst().getComponentType() == handle.varType()) {
            if (first != null && second instanceof Integer index) {
                Runnable plain = writes
                        ? () -> Fields.writeElement(first, index, line)
                        : () -> Fields.readElement(first, index, line);
                inMode(execution, first, "element " + index, mode, plain, false);
            }
        } else if (coordinates.size() < 2) {
            Target field = execution
                    .attachment(VarHandles.class, _ -> new VarHandles())
                    .targets
                    .computeIfAbsent(handle, _ -> targetOf(handle, caller));
            Object owner = coordinates.isEmpty() ? field.owner : first;
            if (owner != null) {
                Runnable plain = writes
                        ? () -> Fields.write(owner, field.name, line)
                        : () -> Fields.read(owner, field.name, line);
                inMode(execution, owner, field.name, mode, plain, field.isVolatile);
            }
        } else {
            Escapes.unsupported(
                    "a VarHandle on bytes or foreign memory", "Use one on a field or on an array's elements.");
        }
    }

    private static void inMode(
            Execution execution, Object owner, String name, String mode, Runnable plain, boolean isVolatile) {
        if (mode.equals("get") || mode.equals("set")) {
            plain.run();
            return;
        }
        Object target = Fields.volatileOf(execution, owner, name);
        if (mode.endsWith("Opaque") || mode.endsWith("Plain")) {
            // It is never torn or lost, and orders nothing.
            execution.step(Op.CALL, target);
            execution.did(
                    Op.CALL, target, execution.isRecorded() ? "calls " + execution.nameOf(target) + "." + mode : null);
        } else if (isVolatile) {
            atomically(execution, target, mode, () -> {});
        } else {
            // It races with a plain use of the field, but must not with another like itself.
            atomically(execution, target, mode, () -> {
                execution.acquire(target);
                plain.run();
                execution.release(target);
            });
        }
    }

    private static void atomically(Execution execution, Object target, String method, Runnable access) {
        Op op = method.matches("get(?!And).*")
                ? Op.READ
                : method.matches("(set|lazySet).*") ? Op.WRITE : method.contains("ompareAnd") ? Op.POLL : Op.UPDATE;
        execution.step(op, target);
        access.run();
        execution.did(op, target, method);
    }

    private static Target targetOf(VarHandle handle, Class<?> caller) {
        try {
            VarHandle.VarHandleDesc field = handle.describeConstable().orElseThrow();
            String owner = ((ClassDesc) field.bootstrapArgs()[0]).descriptorString();
            return Target.of(
                    Class.forName(
                            owner.substring(1, owner.length() - 1).replace('/', '.'), false, caller.getClassLoader()),
                    field.constantName());
        } catch (ClassNotFoundException | java.util.NoSuchElementException unknown) {
            Escapes.unsupported("a VarHandle that is not simply a field's", "Use the one that findVarHandle gives.");
            throw new Cancelled();
        }
    }
}
