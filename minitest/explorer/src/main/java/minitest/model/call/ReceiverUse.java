package minitest.model.call;

import java.io.InputStream;
import java.io.Reader;
import java.nio.Buffer;
import java.util.Map;
import java.util.Scanner;
import java.util.Set;
import java.util.regex.Matcher;
import minitest.model.ClassContract;
import minitest.model.Contract.Trait;
import minitest.model.Effect;
import minitest.model.Kind;
import minitest.model.Locking;
import minitest.model.Sharing;
import minitest.model.call.JdkMethod.Dispatch;
import minitest.model.call.View.Cursor;
import minitest.race.RaceDetector;
import minitest.race.RaceDetector.Part;
import org.jspecify.annotations.Nullable;

/** What one call does to its receiver: the step and the locks if that is thread-safe, and otherwise reads and writes. */
final class ReceiverUse {
    private static final Set<String> BULK_CHANGES =
            Set.of("addAll", "putAll", "removeAll", "retainAll", "removeIf", "clear");
    private static final Set<String> SINGLE_CHANGES = Set.of("add", "offer", "put", "remove", "poll");

    /** Null until it has been entered, and if it is not watched. */
    @Nullable
    Access access;

    private final Invocation call;
    private final Object receiver;
    private final ClassInfo type;
    private final @Nullable View view;
    private final Effect effect;
    private @Nullable UnsynchronizedUse unsynchronized;
    private @Nullable KeyOrder keyOrder;
    private boolean holdsPrivateLock;

    ReceiverUse(Invocation call, Object receiver, ClassInfo type) {
        this.call = call;
        this.receiver = receiver;
        this.type = type;
        this.view = call.views().of(receiver, type);
        boolean isRefused = call.contract().effect.mayWrite && view != null && view.readOnly();
        this.effect = isRefused ? Effect.NONE : mayDelegate() ? Effect.DOUBT : call.contract().effect;
    }

    /** An inherited method may do its work through one that the program has overridden, and locked. */
    private boolean mayDelegate() {
        return !type.ownMethods().isEmpty()
                && call.method().dispatch == Dispatch.VIRTUAL
                && BULK_CHANGES.contains(call.method().name)
                && type.ownMethods().stream()
                        .anyMatch(own -> SINGLE_CHANGES.contains(own.substring(0, own.indexOf('('))));
    }

    /** Whether the JDK locks it before it uses the arguments. */
    boolean locksFirst() {
        return view != null && !view.locks().isEmpty() && !call.contract().is(Trait.LOCKS_LAST);
    }

    /** Takes the step and the locks, if there are any. */
    void enter(JdkCall whole) {
        // A concurrent map's entry holds a copy of the value.
        if (view == null
                || effect == Effect.NONE
                || (view.type().sharing() == Sharing.CONCURRENT
                        && !effect.mayWrite
                        && receiver instanceof Map.Entry<?, ?>)) {
            return;
        }
        Access entered = call.accessTo(view);
        if (view.takesSteps()) {
            if (whole.argumentUse != null) {
                whole.argumentUse.anotherStepFollows();
            }
            boolean atomic = isAtomic(view);
            keyOrder = KeyOrder.of(call, view);
            Runnable forget = keyOrder != null && keyOrder.isKeyedFunction(call)
                    ? call.execution().happensBefore.rememberKnowledge()
                    : null;
            entered.enter(call.op(), call.method().name, atomic);
            whole.locks().add(entered, forget == null);
            holdsPrivateLock = effect.mayWrite
                    && view.type().contract().lockingOf(call.contract()) == Locking.PRIVATE
                    && (atomic || !call.method().takesFunction);
            if (holdsPrivateLock) {
                whole.locks().lockInside(view.root());
            }
            if (keyOrder != null && forget != null) {
                forget.run();
                keyOrder.beforeFunction(call);
            }
        }
        access = entered;
    }

    private boolean isAtomic(View entered) {
        String name = call.method().name;
        if (entered.position() != null || !entered.locks().isEmpty()) {
            return type.contract().isAtomic(name);
        }
        ClassContract root = entered.type().contract();
        boolean searches = (effect == Effect.SCAN || effect == Effect.FILTER) && !(receiver instanceof Set<?>);
        return root.isAtomic(name) && (!searches || root.isAtomic("toArray"));
    }

    /** The reads and writes that can be told before the call. */
    void use(JdkCall whole) {
        if (Argument.looksInside(effect)) {
            whole.argumentUse().inspectContents(receiver, call.views().ofAny(receiver), effect, 0);
        }
        if (access != null && effect != Effect.OPEN && access.isFollowed(effect.mayWrite)) {
            unsynchronized = new UnsynchronizedUse(access, effect, call.arguments());
            unsynchronized.before(type.kind());
        }
        RaceDetector races = call.execution().races;
        // No iterator can be shared, whatever it iterates over.
        if (type.kind() == Kind.ITERATOR && effect != Effect.NONE) {
            races.use(receiver, Part.POSITION, effect != Effect.PEEK, call.line());
        }
        for (Object source : call.views().wrappedBy(receiver)) {
            boolean onlyReads = receiver instanceof InputStream
                    || receiver instanceof Reader
                    || receiver instanceof Scanner
                    || receiver instanceof Matcher
                    || (receiver instanceof Buffer && !call.contract().is(Trait.WRITES_THROUGH));
            boolean isData = source.getClass().isArray() || source instanceof CharSequence || source instanceof Buffer;
            call.views().doubt(source, !(onlyReads && isData), call.method(), call.line());
        }
    }

    /** What to pass in place of a function, whose interface has this simple name. */
    Object around(Object function, String name) {
        if (access != null && effect == Effect.TRAVERSE) {
            return Traversal.around(function, name, access);
        }
        return access != null && access.isConcurrent() && effect.mayWrite
                ? new Retries(access, holdsPrivateLock).around(function, name)
                : function;
    }

    void returned(@Nullable Object result) {
        if (unsynchronized != null) {
            unsynchronized.after(result);
        }
        if (access == null || !(access.view().position() instanceof Cursor cursor)) {
            return;
        }
        if (effect == Effect.NEXT) {
            new Traversal(access, cursor).reach(result);
        } else if (effect == Effect.PREVIOUS) {
            new Traversal(access, new Cursor(--cursor.next)).reach(result);
            cursor.last = cursor.next;
        } else if (effect == Effect.CHANGE) {
            cursor.next = call.method().name.equals("add") ? cursor.next + 1 : cursor.last;
        }
    }

    /** The call has returned or thrown. Its callbacks may have written, or taken steps. */
    void leave(boolean wasActive, boolean tookSteps) {
        if (access != null && access.isConcurrent() && (call.method().takesFunction || wasActive)) {
            // What a callback made may now be in the collection.
            call.execution().happensBefore.synchronizeWith(access.view().root());
        }
        if (keyOrder != null) {
            keyOrder.changed(call, tookSteps);
        }
    }
}
