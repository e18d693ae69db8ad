package minitest.model.atomics;

import static minitest.model.Effect.CHANGE;
import static minitest.model.Effect.GET;
import static minitest.model.Effect.NONE;
import static minitest.model.Effect.OVERWRITE;
import static minitest.model.Effect.PEEK;
import static minitest.model.Effect.SCAN;
import static minitest.model.Effect.SET;
import static minitest.model.Effect.SHOW;
import static minitest.model.Sharing.CONCURRENT;
import static minitest.model.Sharing.HARMLESS;

import minitest.model.Catalogue;
import minitest.model.ClassContract;
import minitest.model.Contract;
import minitest.model.Contract.Trait;
import minitest.model.Effect;
import minitest.model.Kind;
import minitest.model.Ordering;

/**
 * Atomics, field updaters and VarHandles. Each call is a step that orders just what its access mode promises. Every read
 * still sees the latest write, which only the volatile mode promises, so the others are doubts too.
 */
public final class AtomicContracts {
    private static final String PACKAGE = "java.util.concurrent.atomic";
    private static final String UPDATES = "getAndAdd getAndBitwiseAnd getAndBitwiseOr getAndBitwiseXor ";

    private AtomicContracts() {}

    public static void addTo(Catalogue catalogue) {
        ClassContract atomic = catalogue.add(PACKAGE, """
                AtomicBoolean AtomicInteger AtomicLong AtomicReference AtomicMarkableReference
                AtomicStampedReference""", CONCURRENT, Kind.ATOMIC);
        catalogue
                .add(PACKAGE, "AtomicIntegerArray AtomicLongArray AtomicReferenceArray", CONCURRENT, Kind.ATOMIC)
                .like(atomic)
                .notAtomic("toString");
        atomic.on("<init>", NONE).with(SCAN);
        atomic.on("equals hashCode length", NONE).with(NONE);
        atomic.on("toString", SHOW);
        atomic.on("get([", PEEK).with(OVERWRITE);
        atomic.on(
                        "get getVolatile getReference getStamp isMarked byteValue shortValue intValue longValue floatValue doubleValue",
                        PEEK)
                .with(NONE);
        atomic.on("set setVolatile", CHANGE).with(NONE).orders(Ordering.RELEASE);
        atomic.on("compareAndSet compareAndExchange getAndSet", CHANGE)
                .with(NONE)
                .and(Trait.POLLS);
        atomic.on("weakCompareAndSetVolatile attemptMark attemptStamp", CHANGE)
                .with(NONE)
                .and(Trait.POLLS)
                .and(Trait.FAILS_SPURIOUSLY);
        atomic.on(UPDATES + """
                addAndGet getAndIncrement incrementAndGet getAndDecrement decrementAndGet getAndUpdate updateAndGet
                getAndAccumulate accumulateAndGet""", CHANGE).with(NONE);
        weak(atomic, "getAcquire", PEEK, Ordering.ACQUIRE);
        weak(atomic, "getOpaque getPlain", PEEK, Ordering.OPAQUE);
        weak(atomic, "setOpaque setPlain", CHANGE, Ordering.OPAQUE);
        weak(atomic, "setRelease lazySet", CHANGE, Ordering.RELEASE);
        weak(atomic, (UPDATES + "getAndSet compareAndExchange ").replace(" ", "Acquire "), CHANGE, Ordering.ACQUIRE)
                .and(Trait.POLLS);
        weak(atomic, (UPDATES + "getAndSet compareAndExchange ").replace(" ", "Release "), CHANGE, Ordering.RELEASE)
                .and(Trait.POLLS);
        weak(atomic, "weakCompareAndSetAcquire", CHANGE, Ordering.ACQUIRE)
                .and(Trait.POLLS)
                .and(Trait.FAILS_SPURIOUSLY);
        weak(atomic, "weakCompareAndSetRelease", CHANGE, Ordering.RELEASE)
                .and(Trait.POLLS)
                .and(Trait.FAILS_SPURIOUSLY);
        weak(atomic, "weakCompareAndSet weakCompareAndSetPlain", CHANGE, Ordering.OPAQUE)
                .and(Trait.POLLS)
                .and(Trait.FAILS_SPURIOUSLY);

        ClassContract adder =
                catalogue.add(PACKAGE, "LongAdder DoubleAdder LongAccumulator DoubleAccumulator", CONCURRENT);
        adder.like(atomic)
                .notAtomic(
                        "sum get sumThenReset getThenReset reset toString intValue longValue floatValue doubleValue");
        adder.on("sum", PEEK);
        adder.on("add increment decrement accumulate reset sumThenReset getThenReset", CHANGE);

        VarHandles handles = new VarHandles();
        ClassContract updater = catalogue.add(
                PACKAGE, "AtomicIntegerFieldUpdater AtomicLongFieldUpdater AtomicReferenceFieldUpdater", HARMLESS);
        updater.like(atomic).withHiddenClasses().modelledBy(handles);
        updater.on("newUpdater", NONE).modelledBy(handles);

        ClassContract handle = catalogue.add("java.lang.invoke", "VarHandle", HARMLESS);
        handle.like(atomic).withHiddenClasses().modelledBy(handles);
        handle.on("get", GET).with(NONE);
        handle.on("set", SET).with(NONE);
        handle.on("weakCompareAndSet", CHANGE).with(NONE).and(Trait.POLLS).and(Trait.FAILS_SPURIOUSLY);
        handle.on("fullFence acquireFence releaseFence loadLoadFence storeStoreFence", NONE)
                .notFollowed()
                .replacedBy(Fences.class);
        handle.on("varType coordinateTypes isAccessModeSupported toString", NONE);

        ClassContract lookup = catalogue.add("java.lang.invoke", "MethodHandles MethodHandles$Lookup", HARMLESS);
        lookup.on("findVarHandle findStaticVarHandle unreflectVarHandle", NONE).modelledBy(handles);
        lookup.on("lookup privateLookupIn lookupClass arrayElementVarHandle", NONE);
    }

    private static Contract weak(ClassContract atomic, String names, Effect effect, Ordering mode) {
        return atomic.on(names, effect).with(NONE).orders(mode).notFollowed();
    }
}
