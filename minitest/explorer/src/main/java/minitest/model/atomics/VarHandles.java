package minitest.model.atomics;

import static minitest.model.Effect.GET;
import static minitest.model.Effect.NONE;
import static minitest.model.Effect.SET;

import java.lang.invoke.VarHandle;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.stream.Stream;
import minitest.execution.Execution;
import minitest.model.CallModel;
import minitest.model.Contract;
import minitest.model.Effect;
import minitest.model.call.Invocation;
import minitest.race.RaceDetector;
import minitest.runtime.ClassInitialization;
import minitest.runtime.Fields;
import org.jspecify.annotations.Nullable;

/** An access through a {@code VarHandle} or a field updater counts as one of the field or the element itself. */
final class VarHandles implements CallModel {
    @Override
    public void after(Invocation call, @Nullable Object handle) {
        Field field = switch (call.arguments()[0]) {
            case Field given -> given;
            case Class<?> owner ->
                fieldOf(
                        owner,
                        Stream.of(call.arguments())
                                .filter(String.class::isInstance)
                                .findFirst()
                                .orElseThrow());
            case null, default -> null;
        };
        if (handle != null && field != null) {
            call.execution().model.fieldOfHandle.put(handle, field);
        }
    }

    @Override
    public void before(Invocation call) {
        if (call.receiver() == null || call.contract().effect == NONE) {
            return;
        }
        @Nullable Object[] arguments = call.arguments();
        Field field = call.execution().model.fieldOfHandle.get(call.receiver());
        if (field != null) {
            boolean isStatic = Modifier.isStatic(field.getModifiers());
            Object owner = isStatic ? field.getDeclaringClass() : arguments[0];
            if (isStatic) {
                ClassInitialization.ensure(field.getDeclaringClass());
            }
            RaceDetector.Field place = RaceDetector.Field.of(field);
            if (owner != null) {
                access(call, owner, place, place.name(), Modifier.isVolatile(field.getModifiers()));
            }
        } else if (call.receiver() instanceof VarHandle handle
                && handle.coordinateTypes().size() == 2
                && handle.coordinateTypes().getFirst().getComponentType() == handle.varType()) {
            if (arguments[0] != null && arguments[1] instanceof Integer index) {
                access(call, arguments[0], index, "element " + index, false);
            }
        } else {
            call.notFollowed();
        }
    }

    private static void access(Invocation call, Object owner, Object place, String name, boolean isVolatile) {
        Execution execution = call.execution();
        Effect effect = call.contract().effect;
        Object variable = effect == GET || effect == SET ? null : Fields.volatileOf(execution, owner, name);
        if (variable != null) {
            call.stepOn(variable, call.op(), call.method().name);
            if (isVolatile || call.contract().is(Contract.Trait.NOT_FOLLOWED)) {
                return;
            }
            // It races with a plain use of the field, but must not with another like itself.
            execution.happensBefore.acquire(variable);
        }
        execution.races.use(owner, place, effect.mayWrite, call.line());
        if (variable != null) {
            execution.happensBefore.release(variable);
        }
    }

    private static @Nullable Field fieldOf(@Nullable Class<?> owner, Object name) {
        return owner == null
                ? null
                : Stream.of(owner.getDeclaredFields())
                        .filter(field -> field.getName().equals(name))
                        .findFirst()
                        .orElseGet(() -> fieldOf(owner.getSuperclass(), name));
    }
}
