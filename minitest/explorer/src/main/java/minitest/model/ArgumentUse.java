package minitest.model;

import java.lang.constant.MethodTypeDesc;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import minitest.execution.Execution;
import minitest.model.Argument.Range;
import minitest.model.View.Shows;
import minitest.race.RaceDetector;
import org.jspecify.annotations.Nullable;

/** The uses that a call makes of whole objects besides its receiver: its arguments, and what those contain. */
public final class ArgumentUse {
    private static final Signature RECORDS_OWN = Signature.of(
            Signature.Dispatch.VIRTUAL,
            "java/lang/Object",
            "toString",
            MethodTypeDesc.ofDescriptor("()Ljava/lang/String;"));

    /** Those that were used under a lock, which the real call is yet to take. */
    final List<Access> locked = new ArrayList<>(0);

    private final Execution execution;
    private final Signature method;
    private final String line;
    private @Nullable Set<Object> inspected;

    ArgumentUse(Execution execution, Signature method, String line) {
        this.execution = execution;
        this.method = method;
        this.line = line;
    }

    /** The methods that the compiler gives a record pass its components to the JDK. */
    public static void ofRecord(Execution execution, Record record, boolean shows, String line) {
        ArgumentUse use = new ArgumentUse(execution, RECORDS_OWN, line);
        for (Object component : OwnFields.of(record).valuesIn(record)) {
            use.inspect(component, shows ? Effect.SHOW : Effect.COMPARE, 0);
        }
    }

    /** {@code Object.clone} reads every field. */
    static void copyFields(Execution execution, Object original, String line) {
        for (Field field : OwnFields.of(original).fields()) {
            if (!Modifier.isVolatile(field.getModifiers())) {
                String name = field.getDeclaringClass().getName().replace('.', '/') + "." + field.getName();
                execution.memory().read(original, new RaceDetector.Field(name), line);
            }
        }
    }

    void use(Argument argument, @Nullable Object[] all) {
        Object thing = all[argument.index()];
        if (argument.effect() == Effect.SHOW || argument.effect() == Effect.COMPARE) {
            inspect(thing, argument.effect(), argument.arrayDepth());
        } else if (thing != null) {
            use(
                    thing,
                    argument.effect(),
                    argument.range() == null ? null : argument.range().apply(all));
        }
    }

    void use(Object thing, Effect effect, @Nullable Range range) {
        View view = Views.in(execution).of(thing, Nature.of(thing));
        if (view == null || (effect.mayWrite && view.readOnly())) {
            return;
        }
        if (effect == Effect.SCAN
                && !view.locks().isEmpty()
                && view.nature().sharing() == Sharing.UNSAFE
                && !copiesInOneCall()) {
            // The wrapper locks each call, but not an iteration.
            if (iterates()) {
                view = view.at(null);
            } else {
                new Access(execution, view, method, line).doubt(false);
            }
        }
        if (effect == Effect.OVERWRITE && view.takesSteps() && !method.name.equals("sort")) {
            // It sets one element at a time, and others may get in between.
            execution.memory().notFollowed(method.toString(), line);
        }
        Access access = new Access(execution, view, method, line);
        access.enter(effect.mayWrite, true);
        if (access.isFollowed(effect.mayWrite)) {
            apply(access, effect, range);
        }
        leave(access);
    }

    private void leave(Access access) {
        access.leave();
        if (!access.view().locks().isEmpty()) {
            locked.add(access);
        }
    }

    private boolean copiesInOneCall() {
        return method.is("java/util/(ArrayList|LinkedList|Vector|concurrent/CopyOnWriteArrayList)", "<init>|addAll")
                || method.is("java/util/List", "copyOf|addAll");
    }

    private boolean iterates() {
        return method.is("java/util/\\w*(Hash|Tree)(Set|Map)", "<init>")
                || method.is("java/util/\\w*(Set|Map)", "addAll|putAll|copyOf")
                || method.is("java/lang/String|java/util/Collections", "join|min|max|frequency");
    }

    private void apply(Access access, Effect effect, @Nullable Range range) {
        if (effect == Effect.DOUBT || effect == Effect.DOUBTFUL_READ) {
            access.doubt(effect.mayWrite);
            return;
        }
        access.structure(effect == Effect.CHANGE);
        if (range != null) {
            access.elements(range.from(), range.to(), effect.mayWrite);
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
            Views views = Views.in(access.execution());
            map.entrySet().forEach(entry -> views.addIfEntry(entry, access.view()));
        }
    }

    /** Calls {@code toString}, {@code equals} or {@code hashCode}, which goes on into what the thing contains. */
    void inspect(@Nullable Object thing, Effect how, int arrayDepth) {
        if (thing instanceof Optional<?> maybe) {
            inspect(maybe.orElse(null), how, 0);
            return;
        }
        if (thing == null || thing instanceof String) {
            return;
        }
        if (FixedOrder.isFixed(thing)) {
            inspect(FixedOrder.original(thing), how, 0);
            return;
        }
        Nature nature = Nature.of(thing);
        if (!isLookedInto(thing, nature, how, arrayDepth) || !isNew(thing)) {
            return;
        }
        View view = Views.in(execution).ofAny(thing);
        Access access = new Access(execution, view, method, line);
        access.enter(false, true);
        if (access.isFollowed(false)) {
            access.structure(false);
            if (view.position() == null) {
                access.contents(false);
            } else {
                access.place(view.position(), false);
            }
        }
        if (thing instanceof Map.Entry<?, ?> entry && nature.isJdks()) {
            inspect(entry.getValue(), how, 0);
        }
        int depthInside = nature.family() == Family.ARRAY ? arrayDepth - 1 : 0;
        for (Object element : elementsOf(view)) {
            inspect(element, how, depthInside);
        }
        leave(access);
    }

    private static boolean isLookedInto(Object thing, Nature nature, Effect how, int arrayDepth) {
        if (!nature.isJdks()
                && (nature.sharing() == Sharing.HARMLESS
                        || nature.ownMethods()
                                .contains(how == Effect.SHOW ? "toString()Ljava/lang/String;" : "hashCode()I"))) {
            return false;
        }
        return switch (nature.family()) {
            case ARRAY -> arrayDepth > 0;
            case LIST, MAP, ENTRY, BITS, DATE, BUFFER -> true;
            case COLLECTION -> how == Effect.SHOW || thing instanceof Set<?>;
            case ATOMIC, TEXT, STATISTICS, MATCHER -> how == Effect.SHOW;
            case OTHER -> how == Effect.SHOW && nature.sharing() == Sharing.UNKNOWN;
            default -> false;
        };
    }

    private boolean isNew(Object thing) {
        if (inspected == null) {
            inspected = Collections.newSetFromMap(new IdentityHashMap<>(4));
        }
        return inspected.add(thing);
    }

    /** Those that can be got at without running the program's code. */
    private static List<? extends @Nullable Object> elementsOf(View view) {
        Object root = view.root();
        boolean isReadable = switch (view.nature().sharing()) {
            case UNSAFE -> true;
            case SYNCHRONIZED, CONCURRENT -> view.nature().isJdks();
            default -> FixedOrder.isImmutable(root);
        };
        if (view.position() != null || !isReadable) {
            return List.of();
        }
        List<@Nullable Object> all = new ArrayList<>();
        switch (root) {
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
