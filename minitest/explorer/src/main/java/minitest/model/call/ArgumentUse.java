package minitest.model.call;

import csp.runtime.Op;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicReference;
import minitest.execution.Execution;
import minitest.model.Contract;
import minitest.model.Effect;
import minitest.model.Kind;
import minitest.model.Sharing;
import minitest.model.call.View.Shows;
import minitest.model.locks.Monitor;
import org.jspecify.annotations.Nullable;

/** The uses that a call makes of whole objects besides its receiver: its arguments, and what those contain. */
public final class ArgumentUse {
    private static final JdkMethod RECORDS_OWN =
            JdkMethod.of("VIRTUAL Ljava/lang/Object; toString ()Ljava/lang/String;");

    /** The thread-safe ones. Each has had its step, though the real call is yet to use it. */
    final List<Access> stepped = new ArrayList<>(0);

    /** Whether the JDK will call a toString that may take steps. */
    boolean showsProgramsObject;

    private final Invocation call;
    private @Nullable Set<Object> inspected;

    ArgumentUse(Invocation call) {
        this.call = call;
    }

    /** The methods that the compiler gives a record pass its components to the JDK. */
    public static void ofRecord(Execution execution, Record record, boolean shows, String line) {
        ArgumentUse use = new ArgumentUse(
                new Invocation(execution, RECORDS_OWN, RECORDS_OWN.contract(), null, new Object[0], line));
        for (Object component : ClassInfo.ownValuesIn(record)) {
            use.inspect(component, shows ? Effect.SHOW : Effect.COMPARE, 0);
        }
        use.awaitMonitors();
    }

    void use(Object thing, Argument argument) {
        Effect effect = argument.effect();
        if (Argument.looksInside(effect) || (effect == Effect.ITERATE && call.contract().effect == Effect.COMPARE)) {
            inspect(thing, effect, argument.arrayDepth());
            return;
        }
        View view = call.views().of(thing, ClassInfo.of(thing));
        if (view == null
                || (thing instanceof ThreadLocalRandom && call.contract().rewrite() != null)
                || (effect.mayWrite && view.readOnly())) {
            return;
        }
        if (effect == Effect.OVERWRITE && view.takesSteps() && !call.contract().is(Contract.Trait.DELEGATES)) {
            // It sets one element at a time, and others may get in between.
            call.notFollowed();
        }
        Access access = enter(view, effect);
        if (access.isFollowed(effect.mayWrite)) {
            apply(access, argument);
        }
        access.leave();
    }

    /** The real call uses them all in one go, after the last step. So it cannot show what others do in between. */
    void anotherStepFollows() {
        if (!stepped.isEmpty()) {
            stepped.getLast().mayBeOvertaken(false);
        }
    }

    /** Returns once the real call will find none of their monitors taken. */
    void awaitMonitors() {
        for (int i = 0; i < stepped.size(); i++) {
            for (Monitor monitor : stepped.get(i).monitors()) {
                i = monitor.passThrough() ? -1 : i;
            }
        }
        stepped.forEach(Access::synchronize);
    }

    private Access enter(View view, Effect effect) {
        Access access = call.accessTo(effect == Effect.ITERATE ? view.at(null) : view);
        if (access.view().takesSteps()) {
            boolean oneCall = effect == Effect.COPY
                    || call.contract().is(Contract.Trait.DELEGATES)
                    || Argument.looksInside(effect)
                    || (effect == Effect.ITERATE && view.type().sharing() == Sharing.CONCURRENT);
            String name = effect == Effect.SHOW ? "toString" : effect == Effect.COPY ? "toArray" : call.method().name;
            anotherStepFollows();
            access.enter(
                    effect.mayWrite ? Op.UPDATE : Op.QUERY,
                    name,
                    oneCall && view.type().contract().isAtomic("toString"));
            stepped.add(access);
        }
        return access;
    }

    private void apply(Access access, Argument argument) {
        Effect effect = argument.effect();
        if (effect == Effect.DOUBT || effect == Effect.DOUBTFUL_READ) {
            access.doubt(effect.mayWrite);
            return;
        }
        access.structure(effect == Effect.CHANGE);
        if (argument.range() != null) {
            argument.forEachPart(
                    argument.range(), call.arguments(), (from, to) -> access.elements(from, to, effect.mayWrite));
        } else if (access.view().shows() == Shows.ENTRIES) {
            handOutEntries(access);
        } else if (effect != Effect.CHANGE) {
            access.contents(effect.mayWrite);
        }
    }

    /** The entries are about to be copied or gone through, and the JDK may or may not look at their values. */
    static void handOutEntries(Access access) {
        access.doubt(false);
        if (access.view().root() instanceof Map<?, ?> map) {
            map.entrySet().forEach(entry -> access.call().views().addIfEntry(entry, access.view()));
        }
    }

    /** Calls {@code toString}, {@code equals} or {@code hashCode}, which goes on into what the thing contains. */
    private void inspect(@Nullable Object thing, Effect how, int arrayDepth) {
        if (thing == null || thing instanceof String || !isLookedInto(thing, how, arrayDepth)) {
            return;
        }
        if (!isNew(thing)) {
            anotherStepFollows();
            return;
        }
        View view = call.views().ofAny(thing);
        if (call.method().name.equals("equals") && call.views().isOrderedByAccess(view.root())) {
            // Another map's equals gets each key from this one, which reorders it.
            call.views().doubt(thing, true, call.method(), call.line());
        }
        Access access = enter(view, how);
        if (access.isFollowed(false)) {
            access.structure(false);
            if (access.view().position() == null) {
                access.contents(false);
            } else {
                access.place(access.view().position(), false);
            }
        }
        inspectContents(thing, access.view(), how == Effect.SHOW ? how : Effect.COMPARE, Math.max(0, arrayDepth - 1));
        access.leave();
    }

    void inspectContents(Object thing, View view, Effect how, int arrayDepth) {
        isNew(thing);
        if (thing instanceof Optional<?> maybe) {
            inspect(maybe.orElse(null), how, 0);
        } else if (thing instanceof Map.Entry<?, ?> entry && ClassInfo.of(thing).isJdks()) {
            inspect(entry.getValue(), how, 0);
        } else if (thing instanceof AtomicReference<?> reference) {
            inspect(reference.get(), how, 0);
        }
        for (Object element : elementsOf(view)) {
            inspect(element, how, view.type().kind() == Kind.ARRAY ? arrayDepth : 0);
        }
    }

    private boolean isLookedInto(Object thing, Effect how, int arrayDepth) {
        ClassInfo type = ClassInfo.of(thing);
        String name = how == Effect.SHOW ? "toString" : "hashCode";
        String descriptor = how == Effect.SHOW ? "()Ljava/lang/String;" : "()I";
        if (type.sharing() == Sharing.MODELLED
                || (!type.isJdks() && type.ownMethods().contains(name + descriptor))) {
            showsProgramsObject |= how == Effect.SHOW && !(thing instanceof Record || thing instanceof Thread);
            return false;
        }
        return type.kind() == Kind.ARRAY ? arrayDepth > 0 : type.contract().of(name, descriptor).effect != Effect.NONE;
    }

    private boolean isNew(Object thing) {
        if (inspected == null) {
            inspected = Collections.newSetFromMap(new IdentityHashMap<>(4));
        }
        return inspected.add(thing);
    }

    private static List<? extends @Nullable Object> elementsOf(View view) {
        if (view.position() != null || !view.isReadable()) {
            return List.of();
        }
        List<@Nullable Object> all = new ArrayList<>();
        switch (view.root()) {
            case Object[] array -> all.addAll(Arrays.asList(array));
            case Collection<?> collection -> all.addAll(collection);
            case Map<?, ?> map
            when view.shows() != Shows.KEYS -> map.entrySet().forEach(entry -> all.add(entry.getValue()));
            default -> {}
        }
        if (view.window() == null) {
            return all;
        }
        int from = Math.min(view.window().offset(), all.size());
        return view.isIndexed() ? all.subList(from, Math.min(from + view.length(), all.size())) : List.of();
    }
}
