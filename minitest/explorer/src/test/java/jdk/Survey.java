package jdk;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import jdk.Claim.Receiver;
import jdk.Omissions.Omission;
import jdk.bytecode.Analyser;
import jdk.bytecode.Jdk;
import minitest.model.Catalogue;
import minitest.model.ClassContract;
import minitest.model.Effect;
import minitest.model.Kind;
import minitest.model.Result;
import minitest.model.Sharing;

/** Holds every method of some classes to its contract, and then those of the hidden classes that they hand out. */
final class Survey {
    final List<Receiver> receivers;
    final List<Omission> omissions = new ArrayList<>();

    private final Set<List<Object>> inherited = new HashSet<>();

    Survey(Collection<Receiver> first, Analyser analyser) {
        receivers = new ArrayList<>(first);
        Set<Receiver> seen = new HashSet<>(first);
        for (int i = 0; i < receivers.size(); i++) {
            for (Claim claim : receivers.get(i).claims()) {
                if (claim.isReplaced() || repeats(claim, analyser)) {
                    continue;
                }
                omissions.addAll(Omissions.ofHooks(claim));
                if (claim.isAlwaysDoubted()) {
                    continue;
                }
                Analyser.Behaviour behaviour =
                        analyser.of(claim.receiver().type(), claim.name(), claim.descriptor(), claim.isStatic());
                omissions.addAll(Omissions.of(claim, behaviour.facts()));
                behaviour.made().stream()
                        .filter(type -> !type.isArray() && !Jdk.isExported(type))
                        .map(type -> resultOf(claim, type))
                        .filter(seen::add)
                        .forEach(receivers::add);
            }
        }
    }

    /** Hundreds of exceptions, enums and stages of streams inherit the same methods, under the same contract. */
    private boolean repeats(Claim claim, Analyser analyser) {
        ClassContract contract = claim.receiver().contract();
        Class<?> owner = analyser.ownerOf(claim.receiver().type(), claim.name(), claim.descriptor());
        return contract.sharing == Sharing.HARMLESS
                && !contract.kind.holdsElements()
                && !inherited.add(List.of(contract, owner, claim.name(), claim.descriptor()));
    }

    private static Receiver resultOf(Claim claim, Class<?> type) {
        Result result = claim.contract().result();
        Receiver source = claim.receiver();
        Kind kind = Catalogue.of(type).kind;
        boolean isView = switch (kind) {
            case ENTRY -> claim.contract().effect == Effect.NEXT;
            case SPLITERATOR ->
                (result.isView() || type == source.type())
                        && source.root().sharing.isWatched();
            default -> result.isView() && (kind.holdsElements() || kind == Kind.ITERATOR);
        };
        return isView && claim.hasReceiver()
                ? new Receiver(type, Catalogue.of(type), source.root(), source.isWrapper())
                : new Receiver(type, Catalogue.of(type), Catalogue.of(type), result == Result.SYNCHRONIZED);
    }
}
