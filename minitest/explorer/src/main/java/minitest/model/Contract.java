package minitest.model;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What one method does, as far as another process could tell. The catalogue fills it in, and then it never changes. */
public final class Contract {
    /** It may read or write anything in its receiver and its arguments. */
    static final Contract DOUBT = new Contract("", Effect.DOUBT, Operation.NONE);

    /** It may do anything at all. */
    static final Contract NOT_FOLLOWED = new Contract("", Effect.DOUBT, Operation.NONE).notFollowed();

    /** What it does to its receiver. */
    public final Effect effect;

    public final Operation operation;

    private final String names;
    private final Set<Trait> traits = EnumSet.noneOf(Trait.class);
    private List<Effect> arguments = List.of(Effect.DOUBT);
    private Range range = Range.OFFSET_AND_LENGTH;
    private Result result = Result.UNRELATED;
    private Ordering ordering = Ordering.VOLATILE;
    private @Nullable Locking locking;
    private @Nullable CallModel model;
    private @Nullable Rewrite rewrite;

    /** What else is special about a method. */
    public enum Trait {
        /** It depends on something that the model does not follow, so a run that calls it is no proof. */
        NOT_FOLLOWED,
        /** It may well be called over and over to no effect, so it is not progress. */
        POLLS,
        /** It has done with its arguments before it takes its receiver's lock. */
        LOCKS_LAST,
        /** It leaves the work to one method of its argument. */
        DELEGATES,
        /** It shows or compares arrays within arrays too. */
        DEEP,
        /** It writes to a PrintStream under that one's monitor, having first made text of any lone Object. */
        PRINTS,
        /** Its Supplier gives it a container to fill, which need not be new. */
        FILLS_CONTAINER,
        /** It writes to the array or buffer that its receiver wraps. */
        WRITES_THROUGH,
        /** It is a call on a modelled object, and so an {@link Operation}. */
        MODELLED,
        /** It may do nothing and answer false. */
        FAILS_SPURIOUSLY,
        /** Its effect may outlast the checks, so their JVM is not used again. */
        CHANGES_THE_JVM
    }

    Contract(String names, Effect effect, Operation operation) {
        this.names = names;
        this.effect = effect;
        this.operation = operation;
    }

    static Contract modelled(String names, Operation operation) {
        return new Contract(names, Effect.NONE, operation).with(Effect.SCAN).and(Trait.MODELLED);
    }

    /**
     * What it does to its arguments, in place of a doubt. Those that are primitives, values or functions are not
     * counted, and the last effect goes for all the rest.
     */
    public Contract with(Effect... effects) {
        arguments = List.of(effects);
        return this;
    }

    public Contract in(Range part) {
        range = part;
        return this;
    }

    public Contract orders(Ordering mode) {
        ordering = mode;
        return this;
    }

    public Contract returns(Result relation) {
        result = relation;
        return this;
    }

    public Contract locks(Locking lock) {
        locking = lock;
        return this;
    }

    public Contract and(Trait trait) {
        traits.add(trait);
        return this;
    }

    public Contract notFollowed() {
        return and(Trait.NOT_FOLLOWED);
    }

    /** For what the other parts of a contract cannot say. */
    public Contract modelledBy(CallModel code) {
        model = code;
        return this;
    }

    public Contract rewritten(Rewrite how) {
        rewrite = how;
        return this;
    }

    /** A call goes to the home's static method of the same name, which takes any receiver first. */
    public Contract replacedBy(Class<?> home) {
        return rewritten(new Rewrite.Replace(home));
    }

    /** A call ends the run as {@code unsupported}, with this advice. */
    public Contract unsupported(String instead) {
        return rewritten(new Rewrite.Refuse(instead));
    }

    public boolean is(Trait trait) {
        return traits.contains(trait);
    }

    /** Whether a call matters even if its receiver and its arguments are harmless. */
    public boolean hasMoreThanEffects() {
        return result != Result.UNRELATED
                || model != null
                || locking == Locking.HIDDEN
                || is(Trait.NOT_FOLLOWED)
                || is(Trait.PRINTS)
                || is(Trait.FILLS_CONTAINER);
    }

    public Effect effectOnArgument(int counted) {
        return arguments.get(Math.min(counted, arguments.size() - 1));
    }

    public Range range() {
        return range;
    }

    public Result result() {
        return result;
    }

    public Ordering ordering() {
        return ordering;
    }

    public @Nullable Locking locking() {
        return locking;
    }

    public @Nullable CallModel model() {
        return model;
    }

    public @Nullable Rewrite rewrite() {
        return rewrite;
    }

    List<String> names() {
        return Catalogue.words(names);
    }

    boolean lists(String name, String descriptor) {
        return names.contains(name)
                && names().stream()
                        .anyMatch(
                                one -> one.equals(name) || (one.contains("(") && (name + descriptor).startsWith(one)));
    }
}
