package minitest.model.call;

import java.io.PrintStream;
import java.lang.constant.ConstantDescs;
import java.util.function.Supplier;
import minitest.execution.Execution;
import minitest.model.CallModel;
import minitest.model.Contract;
import minitest.model.Contract.Trait;
import minitest.model.Effect;
import minitest.model.Locking;
import minitest.model.Result;
import minitest.model.Sharing;
import minitest.model.atomics.SpuriousFailures;
import minitest.model.call.JdkMethod.Binding;
import minitest.model.call.JdkMethod.Dispatch;
import minitest.model.locks.Monitor;
import minitest.runtime.SynchronizerCall;
import org.jspecify.annotations.Nullable;

/** One call to a method outside the program, from just before it is made until it returns or throws. */
public final class JdkCall {
    /** Null until there is an argument to follow. */
    @Nullable
    ArgumentUse argumentUse;

    private final Invocation call;
    private final Execution execution;
    private final Contract contract;
    private @Nullable SynchronizerCall operation;
    private @Nullable ReceiverUse receiverUse;
    private @Nullable HeldLocks locks;
    private @Nullable HiddenTraversal traversal;
    private long activityAtStart;
    private long stepsAtStart;

    private JdkCall(Invocation call) {
        this.call = call;
        this.execution = call.execution();
        this.contract = call.contract();
    }

    /**
     * Null if the call goes to the program's own code, which speaks for itself.
     *
     * @param subject the receiver, or the class of a static method that is modelled
     */
    public static @Nullable JdkCall begin(
            Execution execution,
            JdkMethod method,
            @Nullable Object subject,
            @Nullable Object[] arguments,
            String line) {
        Object receiver = method.hasReceiver() ? subject : null;
        ClassInfo type = receiver == null ? null : ClassInfo.of(receiver);
        if (type == null
                ? method.hasReceiver()
                : method.dispatch == Dispatch.VIRTUAL && type.ownMethods().contains(method.nameAndDescriptor)) {
            return null;
        }
        Binding binding = type == null ? method.declared : method.in(type.contract());
        JdkCall begun = new JdkCall(new Invocation(execution, method, binding.contract(), receiver, arguments, line));
        try {
            if (binding.contract().is(Trait.MODELLED) && !method.isConstructor() && !method.returnsStream()) {
                begun.operation = SynchronizerCall.begin(
                        subject,
                        method.name,
                        binding.contract().operation,
                        arguments.length == 0 ? null : arguments[0],
                        line);
            }
            begun.start(binding, type);
        } catch (RuntimeException | Error thrown) {
            begun.threw(thrown);
            throw thrown;
        }
        return begun;
    }

    /** What to pass in place of an argument. */
    public @Nullable Object argument(Object given, int index) {
        String type = call.method().type.parameterType(index).displayName();
        if (contract.is(Trait.PRINTS)) {
            return call.arguments()[index];
        }
        if (contract.is(Trait.FILLS_CONTAINER) && type.equals("Supplier")) {
            return (Supplier<@Nullable Object>) () -> fill(((Supplier<?>) given).get());
        }
        return receiverUse == null ? given : receiverUse.around(given, type);
    }

    /** A collector has been given its container, which need not be new. */
    private @Nullable Object fill(@Nullable Object container) {
        if (container != null && Execution.current() == execution) {
            new ArgumentUse(call).use(container, new Argument(0, Effect.CHANGE, null, 0));
        }
        return container;
    }

    public boolean failsSpuriously() {
        return SpuriousFailures.strikes(call);
    }

    /**
     * Returns what the program should get as the result.
     *
     * @param result a primitive is boxed. For a constructor, the new object
     */
    public @Nullable Object returned(@Nullable Object result) {
        if (receiverUse != null) {
            receiverUse.returned(result);
        }
        Access access = receiverUse == null ? null : receiverUse.access;
        if (execution.isRecorded() && operation == null) {
            CollectionCalls.of(call, access == null ? null : access.view(), true, result)
                    .ifPresent(execution.observer::called);
        }
        release();
        SynchronizerCall.returned(
                call.method().type.returnType().equals(ConstantDescs.CD_void) ? operation : result, operation);
        if (contract.model() != null) {
            contract.model().after(call, result);
        }
        return result == null || contract.result() == Result.UNRELATED
                ? result
                : new Results(call).relate(result, access == null ? null : access.view());
    }

    public void threw(Throwable thrown) {
        release();
        SynchronizerCall.threw(thrown, operation);
    }

    /** Steps come first, so that the plain accesses are made when the real ones are. */
    private void start(Binding binding, @Nullable ClassInfo type) {
        Object receiver = call.receiver();
        CallModel ofClass = receiver == null ? null : binding.type().model();
        if (contract.is(Trait.NOT_FOLLOWED)) {
            call.notFollowed();
        }
        if (receiver == null || type == null) {
            useArguments(binding, true);
        } else {
            receiverUse = new ReceiverUse(call, receiver, type);
            if (receiverUse.locksFirst()) {
                receiverUse.enter(this);
                useArguments(binding, true);
            } else {
                useArguments(binding, true);
                receiverUse.enter(this);
            }
            if (execution.isRecorded() && receiverUse.access != null) {
                CollectionCalls.of(call, receiverUse.access.view(), false, null).ifPresent(execution.observer::calling);
            }
            receiverUse.use(this);
        }
        useArguments(binding, false);
        if (ofClass != null) {
            ofClass.before(call);
        }
        if (contract.model() != null) {
            contract.model().before(call);
        }
        lock(binding.type().lockingOf(contract), receiver, binding.type().sharing);
        activityAtStart = execution.activity();
        stepsAtStart = execution.length();
        traversal = HiddenTraversal.begin(call, binding.arguments());
        if (locks != null || contract.is(Trait.PRINTS)) {
            execution.running().enclosingCalls.add(locks());
        }
        if (contract.is(Trait.PRINTS)) {
            Printing.begin(call, locks(), argumentUse);
        }
        if (locks != null) {
            locks.acquire();
        }
    }

    private void lock(Locking locking, @Nullable Object receiver, Sharing sharing) {
        if (receiver != null
                && (sharing == Sharing.UNKNOWN || (sharing == Sharing.OPAQUE && locking == Locking.HIDDEN))) {
            // Sharing it is a doubt, and it may well have a lock. So what that would order is no race.
            locks().mayLock(receiver);
        }
        if (locking == Locking.HIDDEN) {
            locks().mayTakeHiddenLock();
        } else if (locking == Locking.MONITOR && receiver != null && operation != null) {
            Monitor.of(execution, receiver).passThrough();
        } else if (locking == Locking.MONITOR && receiver != null && !(receiver instanceof PrintStream)) {
            locks().lockMonitor(receiver, false, true);
        }
        if (argumentUse != null && !argumentUse.stepped.isEmpty()) {
            argumentUse.awaitMonitors();
            argumentUse.stepped.forEach(argument -> locks().addArgument(argument, operation != null));
        }
    }

    private void release() {
        if (execution.isOver()) {
            return;
        }
        if (receiverUse != null) {
            receiverUse.leave(execution.activity() != activityAtStart, execution.length() != stepsAtStart);
        }
        if (traversal != null) {
            traversal.end();
        }
        if (argumentUse != null) {
            argumentUse.stepped.forEach(Access::synchronize);
        }
        if (locks != null) {
            execution.running().enclosingCalls.remove(locks);
            locks.release();
            locks = null;
        }
    }

    private void useArguments(Binding binding, boolean thoseWithSteps) {
        for (int i = 0; i < binding.arguments().size(); i++) {
            Argument argument = binding.arguments().get(i);
            Object thing = call.arguments()[argument.index()];
            if (thing != null && !(thing instanceof String || thing instanceof Integer)) {
                View view = call.views().of(thing, ClassInfo.of(thing));
                // What is looked into may contain something thread-safe.
                if (thoseWithSteps
                        == (Argument.looksInside(argument.effect()) || (view != null && view.takesSteps()))) {
                    argumentUse().use(thing, argument);
                }
            }
        }
    }

    ArgumentUse argumentUse() {
        if (argumentUse == null) {
            argumentUse = new ArgumentUse(call);
        }
        return argumentUse;
    }

    HeldLocks locks() {
        if (locks == null) {
            locks = new HeldLocks(call);
        }
        return locks;
    }
}
