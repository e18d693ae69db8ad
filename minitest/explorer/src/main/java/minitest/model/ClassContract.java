package minitest.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How the objects of some classes can be shared, and the contracts of their methods. Methods are listed by name, with
 * spaces between. To tell overloads apart, a name may go on with the start of a descriptor: "remove(I".
 */
public final class ClassContract {
    public final Sharing sharing;
    public final Kind kind;

    private final List<Contract> methods = new ArrayList<>();
    private @Nullable Contract otherwise;
    private @Nullable ClassContract like;
    private @Nullable CallModel model;
    private Locking locking = Locking.NONE;
    private List<String> notAtomic = List.of();
    private boolean coversHidden;
    private boolean coversAll;

    public ClassContract(Sharing sharing, Kind kind) {
        this.sharing = sharing;
        this.kind = kind;
    }

    /** The first contract that lists a method is its contract. */
    public Contract on(String names, Effect onReceiver) {
        methods.add(new Contract(names, onReceiver, Operation.NONE));
        return methods.getLast();
    }

    /** For a {@link Sharing#MODELLED} class, whose own code tells the explorer what it reads and writes. */
    public Contract on(String names, Operation operation) {
        methods.add(Contract.modelled(names, operation));
        return methods.getLast();
    }

    /** The contract of the methods that are not listed, in place of a doubt. */
    public Contract otherwise(Effect onReceiver) {
        otherwise = new Contract("", onReceiver, Operation.NONE);
        return otherwise;
    }

    public Contract otherwise(Operation operation) {
        otherwise = Contract.modelled("", operation);
        return otherwise;
    }

    /** Methods that are not listed here are looked up there. */
    public ClassContract like(ClassContract other) {
        like = other;
        return this;
    }

    /** The lock that a call holds, unless its contract says otherwise. */
    public ClassContract locks(Locking lock) {
        locking = lock;
        return this;
    }

    /** Others may get in while one of these methods is at work. If another could, that is a doubt. */
    public ClassContract notAtomic(String names) {
        notAtomic = Catalogue.words(names);
        return this;
    }

    /** It also holds for those of the JDK's subclasses that a program cannot name. */
    public ClassContract withHiddenClasses() {
        coversHidden = true;
        return this;
    }

    public ClassContract withAllSubclasses() {
        coversAll = true;
        return this;
    }

    /** Code that runs around every call on one of its objects, in place of the effect on the receiver. */
    public ClassContract modelledBy(CallModel code) {
        model = code;
        return this;
    }

    public @Nullable CallModel model() {
        return model;
    }

    public Contract of(String name, String descriptor) {
        Contract fallback = null;
        for (ClassContract type = this; type != null; type = type.like) {
            for (Contract contract : type.methods) {
                if (contract.lists(name, descriptor)) {
                    return contract;
                }
            }
            fallback = fallback == null ? type.otherwise : fallback;
        }
        return fallback != null
                ? fallback
                : sharing.isWatched() && sharing != Sharing.UNKNOWN ? Contract.DOUBT : Contract.NOT_FOLLOWED;
    }

    public Locking lockingOf(Contract method) {
        return Objects.requireNonNullElse(method.locking(), locking);
    }

    public boolean isAtomic(String method) {
        return !notAtomic.contains(method);
    }

    /** Every name that it lists itself. */
    public List<String> listedMethods() {
        return methods.stream().flatMap(method -> method.names().stream()).toList();
    }

    /** Whether a report that mentions one had better call it after the variable that it is put in. */
    public boolean isNamedByVariable() {
        return sharing != Sharing.HARMLESS && sharing != Sharing.STATELESS && kind != Kind.THREAD;
    }

    /** Whether some of its methods may lock the receiver, as the program can too. */
    public boolean takesMonitor() {
        return locking == Locking.MONITOR
                || locking == Locking.HIDDEN
                || methods.stream().anyMatch(method -> method.locking() == Locking.MONITOR);
    }

    boolean covers(boolean hiddenSubclass) {
        return coversAll || (coversHidden && hiddenSubclass);
    }
}
