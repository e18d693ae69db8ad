package minitest.model.call;

import csp.runtime.Op;
import minitest.execution.Execution;
import minitest.model.Contract;
import minitest.model.Ordering;
import minitest.model.atomics.Fences;
import org.jspecify.annotations.Nullable;

/**
 * What a call was made with.
 *
 * @param receiver null for a static method or a constructor
 * @param arguments primitives are boxed
 */
@SuppressWarnings("ArrayRecordComponent") // It is made for every call, and never compared.
public record Invocation(
        Execution execution,
        JdkMethod method,
        Contract contract,
        @Nullable Object receiver,
        @Nullable Object[] arguments,
        String line) {
    /** The run is no proof. */
    public void notFollowed() {
        execution.notFollowed(method.toString(), line);
    }

    /** Takes the call's step on a thread-safe object, with the ordering that its contract gives it. */
    public void stepOn(Object target, Op op, String name) {
        Ordering ordering = contract.ordering();
        if (ordering == Ordering.VOLATILE) {
            execution.step(op, target);
            execution.did(op, target, name);
        } else {
            Fences.step(execution, target, op, name, ordering);
        }
    }

    public Op op() {
        return !contract.effect.mayWrite ? Op.QUERY : contract.is(Contract.Trait.POLLS) ? Op.POLL : Op.UPDATE;
    }

    Views views() {
        return execution.model.views;
    }

    Access accessTo(View view) {
        return new Access(this, view);
    }
}
