package minitest.model.call;

import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import minitest.execution.Execution;
import minitest.model.Effect;
import minitest.model.call.View.Cursor;
import org.jspecify.annotations.Nullable;

/** Wraps the functions that the JDK calls back, to learn how far it has got. */
@SuppressWarnings("unchecked") // The wrappers pass on whatever they are given.
record Callbacks(Invocation call) {

    /** For what gives a collector its container, which need not be new. */
    Supplier<@Nullable Object> aroundSupplier(Object supplier) {
        return () -> {
            Object container = ((Supplier<?>) supplier).get();
            if (container != null && Execution.current() == call.execution()) {
                new ArgumentUse(call).use(container, new Argument(0, Effect.CHANGE, null, 0));
            }
            return container;
        };
    }

    /** For the action of a {@code forEach}, which has taken the view's locks already. */
    Object aroundAction(Object action, String type, View view) {
        Access access = call.accessTo(view.unlocked());
        Traversal traversal = new Traversal(access, view.position() instanceof Cursor own ? own : new Cursor(0));
        return switch (type) {
            case "Consumer" ->
                (Consumer<@Nullable Object>) element -> {
                    traversal.reach(element);
                    ((Consumer<@Nullable Object>) action).accept(element);
                    traversal.seek();
                };
            case "BiConsumer" ->
                (BiConsumer<@Nullable Object, @Nullable Object>) (key, value) -> {
                    if (access.isFollowed(false)) {
                        access.value(key, false);
                    }
                    ((BiConsumer<@Nullable Object, @Nullable Object>) action).accept(key, value);
                    traversal.seek();
                };
            default -> action;
        };
    }
}
