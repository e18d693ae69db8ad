package minitest.model.call;

import java.lang.constant.ConstantDescs;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import minitest.execution.CollectionCall;
import minitest.model.Effect;
import minitest.model.Kind;
import org.jspecify.annotations.Nullable;

/** Describes, for a recorded run, what a call on a collection or an atomic was given, and what it returned. */
final class CollectionCalls {
    private static final Set<Kind> KINDS = Set.of(Kind.LIST, Kind.MAP, Kind.COLLECTION, Kind.ATOMIC);
    private static final Set<String> OVERWRITING = Set.of("set", "put", "lazySet");

    private CollectionCalls() {}

    static Optional<CollectionCall> of(
            Invocation call, @Nullable View view, boolean hasReturned, @Nullable Object result) {
        Effect effect = call.contract().effect;
        Object receiver = call.receiver();
        if (receiver == null || effect == Effect.NONE || (view != null && view.readOnly() && !view.takesSteps())) {
            return Optional.empty();
        }
        boolean tookStep = view == null || view.takesSteps();
        if (!tookStep
                && (effect == Effect.OPEN
                        || !KINDS.contains(ClassInfo.of(receiver).kind()))) {
            return Optional.empty();
        }
        boolean isKeyed = call.arguments().length > 0
                && ((receiver instanceof Map<?, ?> || receiver instanceof Set<?>)
                        ? !(call.arguments()[0] instanceof Collection<?> || call.arguments()[0] instanceof Map<?, ?>)
                                && !(call.method().takesFunction && call.arguments().length == 1)
                        : (receiver instanceof List<?> && (effect == Effect.GET || effect == Effect.SET)));
        return Optional.of(new CollectionCall(
                view == null ? receiver : view.root(),
                call.method().name,
                Arrays.asList(call.arguments()),
                result,
                hasReturned && !call.method().type.returnType().equals(ConstantDescs.CD_void),
                effect.mayWrite,
                OVERWRITING.contains(call.method().name),
                isKeyed,
                tookStep,
                call.line()));
    }
}
