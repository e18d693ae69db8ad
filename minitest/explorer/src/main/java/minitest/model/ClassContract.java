package minitest.model;

import java.util.ArrayList;
import java.util.List;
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
        methods.add(new Contract(names, Effect.NONE, operation).with(Effect.SCAN));
        return methods.getLast();
    }

    /** The contract of the methods that are not listed, in place of a doubt. */
    public Contract otherwise(Effect onReceiver) {
        otherwise = new Contract("", onReceiver, Operation.NONE);
        return otherwise;
    }

    public Contract otherwise(Operation operation) {
        otherwise = new Contract("", Effect.NONE, operation).with(Effect.SCAN);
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
        return fallback != null ? fallback : sharing.isWatched() ? Contract.DOUBT : Contract.NOT_FOLLOWED;
    }

    public Locking lockingOf(Contract method) {
        return method.locking == null ? locking : method.locking;
    }

    public boolean isAtomic(String method) {
        return !notAtomic.contains(method);
    }

    /** Every name that it lists itself. */
    public List<String> listedMethods() {
        return methods.stream().flatMap(method -> method.names().stream()).toList();
    }

    boolean covers(boolean exportedSubclass) {
        return coversAll || (coversHidden && !exportedSubclass);
    }
}
