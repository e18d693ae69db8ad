package minitest.model.call;

import java.io.InputStream;
import java.io.PrintStream;
import java.io.Reader;
import java.io.Writer;
import java.lang.constant.ConstantDescs;
import java.nio.Buffer;
import java.util.List;
import java.util.Map;
import java.util.Scanner;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import minitest.execution.Execution;
import minitest.model.CallModel;
import minitest.model.ClassContract;
import minitest.model.Contract;
import minitest.model.Contract.Trait;
import minitest.model.Effect;
import minitest.model.Kind;
import minitest.model.Locking;
import minitest.model.Result;
import minitest.model.Sharing;
import minitest.model.atomics.SpuriousFailures;
import minitest.model.call.JdkMethod.Binding;
import minitest.model.call.JdkMethod.Dispatch;
import minitest.model.call.View.Cursor;
import minitest.model.locks.Monitor;
import minitest.race.RaceDetector;
import minitest.runtime.SynchronizerCall;
import org.jspecify.annotations.Nullable;

/** One call to a method outside the program, from just before it is made until it returns or throws. */
public final class JdkCall {
    private final Invocation call;
    private final Execution execution;
    private final Contract contract;
    private Effect effect;
    private @Nullable SynchronizerCall operation;
    private @Nullable Access access;
    private @Nullable ReceiverUse use;
    private @Nullable ArgumentUse argumentUse;
    private @Nullable HeldLocks locks;
    private boolean holdsPrivateLock;
    private long activityAtStart;
    private long stepsAtStart;
    private @Nullable KeyOrder keyOrder;
    private @Nullable HiddenTraversal traversal;

    private JdkCall(Invocation call) {
        this.call = call;
        this.execution = call.execution();
        this.contract = call.contract();
        this.effect = contract.effect;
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
            return new Callbacks(call).aroundSupplier(given);
        }
        if (access != null && effect == Effect.TRAVERSE) {
            return new Callbacks(call).aroundAction(given, type, access.view());
        }
        return access != null && access.isConcurrent() && effect.mayWrite
                ? new Retries(access, holdsPrivateLock).around(given, type)
                : given;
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
        if (use != null) {
            use.after(result);
        }
        if (access != null) {
            followCursor(access, result);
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
        View view = receiver == null || type == null ? null : call.views().of(receiver, type);
        if (contract.is(Trait.NOT_FOLLOWED)) {
            call.notFollowed();
        }
        if (type != null) {
            effect = effectOn(type, view);
        }
        boolean locksFirst = view != null && !view.locks().isEmpty() && !contract.is(Trait.LOCKS_LAST);
        if (locksFirst) {
            enter(view, binding.type());
        }
        useArguments(binding, true);
        if (!locksFirst && view != null) {
            enter(view, binding.type());
        }
        if (receiver != null && type != null) {
            useReceiver(receiver, type);
        }
        useArguments(binding, false);
        if (ofClass != null) {
            ofClass.before(call);
        }
        if (contract.model() != null) {
            contract.model().before(call);
        }
        Locking locking = binding.type().lockingOf(contract);
        if (locking == Locking.HIDDEN) {
            locks().mayTakeHiddenLock();
        } else if (locking == Locking.MONITOR && receiver != null && operation != null) {
            Monitor.of(execution, receiver).passThrough();
        } else if (locking == Locking.MONITOR && receiver != null && !contract.is(Trait.PRINTS)) {
            locks().lockMonitor(receiver, false);
        }
        if (argumentUse != null && !argumentUse.stepped.isEmpty()) {
            argumentUse.awaitMonitors();
            for (Access argument : argumentUse.stepped) {
                if (call.arguments().length == 1
                        && contract.effectOnArgument(0) == Effect.SHOW
                        && !contract.is(Trait.PRINTS)
                        && argument.view().locks().contains(call.arguments()[0])) {
                    // Its toString is all that can call back, and holds its monitors throughout.
                    argument.monitors().forEach(locks()::lock);
                } else if (argument.isConcurrent() && operation != null) {
                    // The copy takes steps of its own, and between them takes the argument's private lock.
                    locks().mayTakeHiddenLock();
                } else {
                    locks().mayTake(argument.view().locks());
                }
            }
        }
        activityAtStart = execution.activity();
        stepsAtStart = execution.length();
        traversal = HiddenTraversal.begin(call, binding.arguments());
        if (contract.is(Trait.PRINTS)) {
            print();
        } else if (locks != null) {
            execution.running().enclosingCalls.add(locks);
        }
    }

    private void print() {
        execution.running().enclosingCalls.add(locks());
        @Nullable Object[] arguments = call.arguments();
        boolean callsBack = arguments.length > 1
                && argumentUse != null
                && (argumentUse.showsProgramsObject || !argumentUse.stepped.isEmpty());
        if (arguments.length == 1 && call.method().mayReplaceArgument(0)) {
            // Where the JDK does it: before it takes the lock.
            arguments[0] = String.valueOf(arguments[0]);
        }
        Object receiver = call.receiver();
        List<Object> sources = receiver == null ? List.of() : call.views().wrappedBy(receiver);
        PrintStream stream = Stream.concat(Stream.ofNullable(receiver), sources.stream())
                .filter(PrintStream.class::isInstance)
                .map(PrintStream.class::cast)
                .findFirst()
                .orElse(receiver == null ? System.out : receiver instanceof Writer ? null : System.err);
        if (stream != null) {
            // That is no step, but it shows in which order processes ran.
            execution.touch(PrintStream.class, true);
            locks().lockMonitor(
                            stream,
                            callsBack
                                    || sources.stream()
                                            .anyMatch(source ->
                                                    !ClassInfo.of(source).isJdks()));
        }
        if (callsBack && argumentUse != null) {
            argumentUse.awaitMonitors();
        }
    }

    private void release() {
        if (execution.isOver()) {
            return;
        }
        if (access != null
                && access.isConcurrent()
                && (call.method().takesFunction || execution.activity() != activityAtStart)) {
            // What a callback made may now be in the collection.
            execution.happensBefore.synchronizeWith(access.view().root());
        }
        if (keyOrder != null) {
            keyOrder.changed(call, execution.length() != stepsAtStart);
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

    private Effect effectOn(ClassInfo type, @Nullable View view) {
        if (effect.mayWrite && view != null && view.readOnly()) {
            return Effect.NONE;
        }
        // An inherited method may do its work through one that the program has overridden, and locked.
        boolean mayDelegate = !type.ownMethods().isEmpty()
                && call.method().dispatch == Dispatch.VIRTUAL
                && Set.of("addAll", "putAll", "removeAll", "retainAll", "removeIf", "clear")
                        .contains(call.method().name)
                && type.ownMethods().stream()
                        .anyMatch(own -> Set.of("add", "offer", "put", "remove", "poll")
                                .contains(own.substring(0, own.indexOf('('))));
        return mayDelegate ? Effect.DOUBT : effect;
    }

    private void enter(View view, ClassContract receiver) {
        ClassContract root = view.type().contract();
        // A concurrent map's entry holds a copy of the value.
        boolean isCopy = view.type().sharing() == Sharing.CONCURRENT
                && !effect.mayWrite
                && call.receiver() instanceof Map.Entry<?, ?>;
        if (effect == Effect.NONE || isCopy) {
            return;
        }
        Access entered = call.accessTo(view);
        if (view.takesSteps()) {
            if (argumentUse != null) {
                argumentUse.anotherStepFollows();
            }
            boolean atomic = isAtomic(view, receiver);
            keyOrder = KeyOrder.of(call, view);
            Runnable forget = keyOrder != null && keyOrder.isKeyedFunction(call)
                    ? execution.happensBefore.rememberKnowledge()
                    : null;
            entered.enter(call.op(), call.method().name, atomic);
            locks().add(entered, forget == null);
            holdsPrivateLock = effect.mayWrite
                    && root.lockingOf(contract) == Locking.PRIVATE
                    && (atomic || !call.method().takesFunction);
            if (holdsPrivateLock) {
                Monitor inside = Monitor.inside(execution, view.root());
                if (inside.isMine()) {
                    // The Javadoc forbids a callback to change its own map, whose bins are more locks than this one.
                    call.notFollowed();
                }
                locks().lock(inside);
            }
            if (keyOrder != null && forget != null) {
                forget.run();
                keyOrder.beforeFunction(call);
            }
        }
        access = entered;
    }

    private boolean isAtomic(View view, ClassContract receiver) {
        String name = call.method().name;
        if (view.position() != null || !view.locks().isEmpty()) {
            return receiver.isAtomic(name);
        }
        ClassContract root = view.type().contract();
        boolean searches = (effect == Effect.SCAN || effect == Effect.FILTER) && !(call.receiver() instanceof Set<?>);
        return root.isAtomic(name) && (!searches || root.isAtomic("toArray"));
    }

    private void useReceiver(Object receiver, ClassInfo type) {
        if (Argument.looksInside(effect)) {
            argumentUse().inspectContents(receiver, call.views().ofAny(receiver), effect, 0);
        }
        if (access != null && effect != Effect.OPEN && access.isFollowed(effect.mayWrite)) {
            use = new ReceiverUse(access, effect, call.arguments());
            use.before(type.kind());
        }
        // No iterator can be shared, whatever it iterates over.
        if (type.kind() == Kind.ITERATOR && effect == Effect.PEEK) {
            execution.races.read(receiver, RaceDetector.Part.POSITION, call.line());
        } else if (type.kind() == Kind.ITERATOR && effect != Effect.NONE) {
            execution.races.write(receiver, RaceDetector.Part.POSITION, call.line());
        }
        for (Object source : call.views().wrappedBy(receiver)) {
            boolean onlyReads = receiver instanceof InputStream
                    || receiver instanceof Reader
                    || receiver instanceof Scanner
                    || receiver instanceof Matcher
                    || (receiver instanceof Buffer && !contract.is(Trait.WRITES_THROUGH));
            boolean isData = source.getClass().isArray() || source instanceof CharSequence || source instanceof Buffer;
            if (ClassInfo.of(source).sharing().isWatched()) {
                execution.races.doubt(source, !(onlyReads && isData), call.method(), call.line());
            }
        }
    }

    private void followCursor(Access on, @Nullable Object result) {
        if (!(on.view().position() instanceof Cursor cursor)) {
            return;
        }
        if (effect == Effect.NEXT) {
            new Traversal(on, cursor).reach(result);
        } else if (effect == Effect.PREVIOUS) {
            new Traversal(on, new Cursor(--cursor.next)).reach(result);
            cursor.last = cursor.next;
        } else if (effect == Effect.CHANGE) {
            cursor.next = call.method().name.equals("add") ? cursor.next + 1 : cursor.last;
        }
    }

    private ArgumentUse argumentUse() {
        if (argumentUse == null) {
            argumentUse = new ArgumentUse(call);
        }
        return argumentUse;
    }

    private HeldLocks locks() {
        if (locks == null) {
            locks = new HeldLocks(call);
        }
        return locks;
    }
}
