package jdk;

import static jdk.bytecode.Origin.RECEIVER;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import jdk.bytecode.Fact;
import jdk.bytecode.Fact.Action;
import jdk.bytecode.Jdk;
import jdk.bytecode.Origin;
import minitest.model.Catalogue;
import minitest.model.Contract;
import minitest.model.Contract.Trait;
import minitest.model.Effect;
import minitest.model.Kind;
import minitest.model.Locking;
import minitest.model.Result;
import minitest.model.Sharing;

/** Finds what a method's bytecode does and its contract leaves out. */
final class Omissions {
    enum Rule {
        /** It takes a monitor that a program can take too. */
        MONITOR,
        /** It holds a lock while it calls the program back. */
        CALLBACK_UNDER_LOCK,
        /** It uses its argument before, or while, it holds its receiver's monitor, and the contract has the other. */
        LOCK_ORDER,
        USES_ARGUMENT,
        WRITES_ARGUMENT,
        WRITES_RECEIVER,
        PRINTS,
        REACHES_OUT,
        /** Its contract matters, but a call that names this supertype gets no hooks. */
        NOT_HOOKED
    }

    /** @param cause the field or the method that shows it, as "Class.name" */
    record Omission(Claim claim, Rule rule, String cause, String detail) {
        @Override
        public String toString() {
            return rule + " in " + claim + ": " + detail;
        }
    }

    private final Claim claim;
    private final Contract contract;
    private final Sharing sharing;
    private final Set<Fact> facts;
    private final List<Omission> found = new ArrayList<>();

    private Omissions(Claim claim, Set<Fact> facts) {
        this.claim = claim;
        this.facts = facts;
        contract = claim.contract();
        sharing = claim.receiver().root().sharing;
    }

    static List<Omission> of(Claim claim, Set<Fact> facts) {
        Omissions omissions = new Omissions(claim, facts);
        facts.forEach(omissions::check);
        omissions.checkLockOrder();
        return omissions.found;
    }

    /** A contract or a doubt is of no use unless the call is seen, whichever class it names. */
    static List<Omission> ofHooks(Claim claim) {
        boolean onReceiver = claim.hasReceiver()
                && ((claim.receiver().root().sharing.isWatched() && claim.contract().effect != Effect.NONE)
                        || claim.locking() == Locking.MONITOR);
        return !onReceiver && !claim.contract().hasMoreThanEffects()
                ? List.of()
                : claim.owners().stream()
                        .filter(owner -> !claim.isHookedThrough(owner))
                        .map(owner -> new Omission(
                                claim, Rule.NOT_HOOKED, Jdk.nameOf(owner, claim.name()), "through " + owner))
                        .toList();
    }

    private void check(Fact fact) {
        Origin on = fact.on();
        switch (fact.action()) {
            case LOCKS -> require(!isWithinReach(on) || holdsTwinOf(on), Rule.MONITOR, fact.where(), fact);
            case CALLS_BACK ->
                require(
                        claim.locking() == Locking.HIDDEN || fact.held().isEmpty() || isGuarded(fact),
                        Rule.CALLBACK_UNDER_LOCK,
                        fact.where(),
                        fact);
            case WRITES -> checkWrite(fact);
            case PRINTS -> require(contract.is(Trait.PRINTS), Rule.PRINTS, fact.where(), fact);
            case REACHES_OUT ->
                require(hasModel() || contract.result() == Result.UNORDERED, Rule.REACHES_OUT, fact.where(), fact);
            case READS, CALLS -> {}
        }
        if (on.kind() == Origin.Kind.PASSED && on.index() != RECEIVER && !isHarmless(on) && !isHarmless(on.index())) {
            require(isUsed(on.index()), Rule.USES_ARGUMENT, fact.member(), fact);
        }
    }

    /** EveryMethodTest tells the reads of an object that is followed from its writes, by making the call. */
    private void checkWrite(Fact write) {
        Origin on = write.on();
        if (on.kind() == Origin.Kind.ANSWER || (!on.is(RECEIVER) && isHarmless(on))) {
            return;
        }
        if (on.index() == RECEIVER) {
            boolean isFollowed = sharing.isWatched()
                    || contract.effect.mayWrite
                    || claim.receiver().contract().kind == Kind.ITERATOR;
            require(
                    (isFollowed && contract.effect != Effect.NONE) || hasModel() || isGuarded(write),
                    Rule.WRITES_RECEIVER,
                    write.member(),
                    write);
        } else {
            require(isWritten(on.index()) || isGuarded(write), Rule.WRITES_ARGUMENT, write.member(), write);
        }
    }

    /** Whether the model keeps others out meanwhile. They cannot then get to the private locks further in. */
    private boolean isGuarded(Fact fact) {
        return fact.held().stream().anyMatch(this::holdsTwinOf);
    }

    /** Whether a process can hold it across a step: by synchronized, or by being called back under it. */
    private boolean isWithinReach(Origin monitor) {
        boolean isItsSource = !Jdk.isExported(claim.receiver().type())
                && Catalogue.of(monitor.type()).sharing == Sharing.SYNCHRONIZED;
        return monitor.kind() == Origin.Kind.PASSED
                || (monitor.isOrIsPartOf(RECEIVER) && (isItsSource || isSynchronized() || hasPrivateLock()));
    }

    /** Whether the model has a lock of its own that stands for this one. */
    private boolean holdsTwinOf(Origin lock) {
        if (lock.isOrIsPartOf(RECEIVER) && isSynchronized() && contract.effect != Effect.NONE) {
            return true;
        }
        if (lock.is(RECEIVER)) {
            return claim.locking() == Locking.MONITOR || isSharingDoubted();
        }
        if (lock.kind() == Origin.Kind.PASSED) {
            return claim.effectOn(lock.index()) != Effect.NONE || contract.is(Trait.PRINTS);
        }
        boolean isPrintStream = lock.kind() == Origin.Kind.ELSEWHERE || lock.type() == PrintStream.class;
        boolean isOnListsView = claim.receiver().root().kind == Kind.LIST
                && (!Jdk.isExported(claim.receiver().type()) || contract.result() == Result.PART);
        return (hasPrivateLock() && (contract.effect.mayWrite || isOnListsView))
                || (isPrintStream && contract.is(Trait.PRINTS));
    }

    private boolean hasPrivateLock() {
        return claim.receiver().root().lockingOf(contract) == Locking.PRIVATE;
    }

    /** The process is pinned in such a call, and it is a doubt if another uses the object at all. */
    private boolean isSharingDoubted() {
        return sharing == Sharing.OPAQUE && contract.effect.mayWrite && claim.locking() == Locking.HIDDEN;
    }

    private boolean isSynchronized() {
        return sharing == Sharing.SYNCHRONIZED || claim.receiver().isWrapper();
    }

    private boolean hasModel() {
        return contract.model() != null
                || (claim.hasReceiver() && claim.receiver().contract().model() != null);
    }

    private boolean isUsed(int argument) {
        return claim.effectOn(argument) != Effect.NONE || isSourceOfResult(argument);
    }

    private boolean isWritten(int argument) {
        return claim.effectOn(argument).mayWrite
                || contract.result() == Result.FILLED_ARRAY
                || contract.result() == Result.WRAPPER;
    }

    /** Whether its class deserves that is checked when its turn comes as a receiver. */
    private static boolean isHarmless(Origin object) {
        return Catalogue.of(object.type()).sharing == Sharing.HARMLESS;
    }

    private boolean isHarmless(int argument) {
        return Catalogue.of(claim.descriptor().parameterType(argument)).sharing == Sharing.HARMLESS;
    }

    private boolean isSourceOfResult(int argument) {
        return contract.result() == Result.WRAPPER
                || (argument == 0
                        && (contract.result() == Result.FILLED_ARRAY
                                || (claim.isStatic() && contract.result().isView())));
    }

    private void checkLockOrder() {
        if (!isSynchronized()
                || facts.stream()
                        .noneMatch(fact ->
                                fact.action() == Action.LOCKS && fact.on().isOrIsPartOf(RECEIVER))) {
            return;
        }
        for (int i = 0; i < claim.descriptor().parameterCount(); i++) {
            int argument = i;
            List<Fact> uses = facts.stream()
                    .filter(fact ->
                            fact.on().is(argument) && fact.action() != Action.READS && fact.action() != Action.WRITES)
                    .toList();
            boolean isNested =
                    uses.stream().flatMap(use -> use.held().stream()).anyMatch(lock -> lock.isOrIsPartOf(RECEIVER));
            if (!uses.isEmpty() && claim.effectOn(argument) != Effect.NONE) {
                require(
                        isNested != contract.is(Trait.LOCKS_LAST),
                        Rule.LOCK_ORDER,
                        uses.getFirst().where(),
                        uses.getFirst());
            }
        }
    }

    private void require(boolean isInContract, Rule rule, String cause, Fact fact) {
        if (!isInContract) {
            found.add(new Omission(
                    claim,
                    rule,
                    cause,
                    "%s %s %s (%s) holding %s"
                            .formatted(fact.where(), fact.action(), fact.on(), fact.member(), fact.held())));
        }
    }
}
