package minitest.model;

import java.io.InputStream;
import java.io.Reader;
import java.nio.Buffer;
import java.util.List;
import java.util.Scanner;
import java.util.regex.Matcher;
import minitest.execution.Execution;
import minitest.model.Signature.Dispatch;
import minitest.model.Signature.Result;
import minitest.model.View.Cursor;
import minitest.model.locks.Monitor;
import minitest.race.RaceDetector.Part;
import org.jspecify.annotations.Nullable;

/**
 * One call to a method outside the program, from just before it is made until it returns or throws.
 *
 * <p>If the program's own code may run inside it, that may take steps while the JDK holds a real lock.
 * The model's lock is then held as long, or another process would block where the explorer cannot see it.
 */
public final class JdkCall {
    private final Invocation call;
    private final Execution execution;
    private final Signature method;

    private Effect effect = Effect.NONE;
    private @Nullable Access access;
    private @Nullable ReceiverUse use;
    private @Nullable ArgumentUse argumentUse;
    private @Nullable Access held;
    private @Nullable Monitor heldInside;
    private boolean withinRoot;
    private long activityAtStart;

    private JdkCall(Invocation call) {
        this.call = call;
        this.execution = call.execution();
        this.method = call.method();
    }

    /**
     * Null if the call goes to the program's own code, which speaks for itself.
     *
     * @param arguments ints and booleans are boxed, and other primitives left out
     */
    public static @Nullable JdkCall begin(
            Execution execution,
            Signature method,
            @Nullable Object receiver,
            @Nullable Object[] arguments,
            String line) {
        if (receiver != null && FixedOrder.isFixed(receiver)) {
            return begin(execution, method, FixedOrder.original(receiver), arguments, line);
        }
        Nature nature = receiver == null ? null : Nature.of(receiver);
        if (receiver != null && nature != null && !nature.isJdks()) {
            if (method.dispatch == Dispatch.SPECIAL && method.name.equals("clone")) {
                ArgumentUse.copyFields(execution, receiver, line);
            }
            boolean isPrograms = nature.sharing() == Sharing.HARMLESS
                    ? !receiver.getClass().getName().startsWith("minitest.")
                    : method.dispatch == Dispatch.VIRTUAL && nature.ownMethods().contains(method.nameAndDescriptor);
            if (isPrograms) {
                return null;
            }
        }
        JdkCall begun = new JdkCall(new Invocation(execution, method, receiver, arguments, line));
        // Steps come first, so that the plain accesses are made when the real ones are.
        begun.useArguments(true);
        if (receiver != null && nature != null) {
            begun.useReceiver(receiver, nature);
        }
        begun.useArguments(false);
        begun.holdLocksIfNeeded();
        if (method.unseen != null) {
            method.unseen.touch(execution.memory(), method, line);
        }
        return begun;
    }

    /** What to pass in place of a function. */
    public Object wrap(Object function, int parameter) {
        String type = method.type.parameterType(parameter).displayName();
        if (type.equals("Supplier")) {
            return new Callbacks(call).aroundSupplier(function);
        }
        if (access != null && effect == Effect.TRAVERSE) {
            return new Callbacks(call).aroundAction(function, type, access.view());
        }
        return access != null && withinRoot && effect.mayWrite && heldInside == null
                ? new Retries(access).around(function, type)
                : function;
    }

    /**
     * Returns what the program should get as the result.
     *
     * @param result a boolean is boxed, and other primitives left out. For a constructor, the new object
     */
    public @Nullable Object end(@Nullable Object result) {
        if (use != null) {
            use.after(result);
        }
        if (access != null) {
            followCursor(access, result);
            access.publish();
            boolean ranProgram = method.mayRunProgram() && execution.activity() != activityAtStart;
            if (ranProgram && access.view().nature().sharing() == Sharing.CONCURRENT) {
                execution.synchronizeWith(access.view().root());
            }
        }
        lockedArguments().forEach(Access::publish);
        abandon();
        return result == null || method.result == Result.UNRELATED
                ? result
                : new Results(call).relate(result, access == null ? null : access.view(), effect);
    }

    /** Lets go of whatever is still held. */
    public void abandon() {
        if (execution.isOver()) {
            return;
        }
        if (withinRoot) {
            execution.leaveCallback();
        }
        if (heldInside != null) {
            execution.synchronizeWith(heldInside);
            heldInside.letGo();
        }
        if (held != null) {
            held.leave();
        }
        withinRoot = false;
        heldInside = null;
        held = null;
    }

    private void useArguments(boolean thoseWithSteps) {
        for (int i = 0; i < method.arguments.size(); i++) {
            Argument argument = method.arguments.get(i);
            Object thing = call.arguments()[argument.index()];
            if (thing != null
                    && !(thing instanceof String || thing instanceof Integer)
                    && mayTakeSteps(argument, thing) == thoseWithSteps) {
                argumentUse().use(argument, call.arguments());
            }
        }
    }

    private boolean mayTakeSteps(Argument argument, Object thing) {
        View view = call.views().of(thing, Nature.of(thing));
        // What is being shown may contain something thread-safe.
        return argument.effect() == Effect.SHOW || (view != null && view.takesSteps());
    }

    private void useReceiver(Object receiver, Nature nature) {
        Views views = call.views();
        View view = views.of(receiver, nature);
        effect = effectOn(nature, view);
        if (effect == Effect.SHOW || effect == Effect.COMPARE) {
            argumentUse().inspect(receiver, effect, 0);
        } else if (view != null && effect != Effect.NONE) {
            enter(call.accessTo(view), nature.family());
        }
        if (nature.family() == Family.CURSOR && effect != Effect.NONE) {
            moveCursor(receiver);
        }
        for (Object source : views.keptBy(receiver)) {
            useKept(receiver, source);
        }
    }

    private Effect effectOn(Nature nature, @Nullable View view) {
        Effect usual = method.effectOn(nature.family());
        if (usual.mayWrite && view != null && view.readOnly()) {
            return Effect.NONE;
        }
        // An inherited method may do its work through one that the program has overridden, and locked.
        boolean mayDelegate = !nature.ownMethods().isEmpty()
                && method.dispatch == Dispatch.VIRTUAL
                && method.isBulk
                && usual.mayWrite
                && nature.ownMethods().stream()
                        .anyMatch(own -> Patterns.matches("(add|offer|put|remove|poll)\\(.*", own));
        return mayDelegate ? Effect.DOUBT : usual;
    }

    private void enter(Access on, Family family) {
        View view = on.view();
        boolean concurrent = view.nature().sharing() == Sharing.CONCURRENT;
        if (concurrent && family == Family.ENTRY && !effect.mayWrite) {
            // Such an entry holds a copy of the value.
            return;
        }
        access = on;
        on.enter(effect.mayWrite, method.isBulk);
        if (concurrent && method.mayRunProgram() && locksInside(view)) {
            heldInside = Monitor.inside(execution, view.root());
            heldInside.seize();
        }
        if (concurrent && method.callsBack()) {
            withinRoot = true;
            execution.enterCallback(view.root());
        }
        if (effect != Effect.OPEN && on.isFollowed(effect.mayWrite)) {
            use = new ReceiverUse(on, effect, call.arguments());
            use.before(family);
        }
    }

    private boolean locksInside(View view) {
        return effect.mayWrite
                && switch (view.nature().locking()) {
                    case NEVER -> false;
                    case BY_BIN -> effect == Effect.PUT || !method.callsBack();
                    case WHOLE -> true;
                };
    }

    /** Of several arguments' locks the JDK takes one at a time, so holding them all could invent a deadlock. */
    private void holdLocksIfNeeded() {
        if (access != null && !access.view().locks().isEmpty()) {
            if (method.mayRunProgram()) {
                held = access;
            } else {
                access.leave();
            }
        } else if (method.mayRunProgram()
                && heldInside == null
                && lockedArguments().size() == 1) {
            held = lockedArguments().getFirst();
            held.lockAgain();
        }
        activityAtStart = execution.activity();
    }

    /** No iterator can be shared, whatever it iterates over. */
    private void moveCursor(Object iterator) {
        if (effect == Effect.PEEK) {
            execution.memory().read(iterator, Part.POSITION, call.line());
        } else {
            execution.memory().write(iterator, Part.POSITION, call.line());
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
            cursor.next = method.name.equals("add") ? cursor.next + 1 : cursor.last;
        }
    }

    private void useKept(Object keeper, Object source) {
        boolean onlyReads = keeper instanceof InputStream
                || keeper instanceof Reader
                || keeper instanceof Scanner
                || keeper instanceof Matcher
                || (keeper instanceof Buffer && !method.isNamed("put.*|append|compact"));
        boolean isData = source.getClass().isArray() || source instanceof CharSequence || source instanceof Buffer;
        execution.memory().doubt(source, !(onlyReads && isData), method, call.line());
    }

    private ArgumentUse argumentUse() {
        if (argumentUse == null) {
            argumentUse = new ArgumentUse(execution, method, call.line());
        }
        return argumentUse;
    }

    private List<Access> lockedArguments() {
        return argumentUse == null ? List.of() : argumentUse.locked;
    }
}
