package minitest.model.threads;

import static minitest.model.Sharing.MODELLED;

import minitest.model.Catalogue;
import minitest.model.ClassContract;
import minitest.model.Contract.Trait;
import minitest.model.Doubts;
import minitest.model.Effect;
import minitest.model.Kind;
import minitest.model.Locking;
import minitest.model.Operation;
import minitest.model.Sharing;
import minitest.runtime.Monitors;
import minitest.runtime.Time;

/** Threads, their builders and groups, parking, and whatever else in the JDK starts or lists threads. */
public final class ThreadContracts {
    private static final String KEEP_A_LIST = "Keep the threads that you start in a list.";

    private ThreadContracts() {}

    public static void addTo(Catalogue catalogue) {
        ClassContract thread = catalogue.add("java.lang", "Thread", MODELLED, Kind.THREAD);
        thread.on("start", Operation.START).locks(Locking.MONITOR);
        thread.on("join", Operation.JOIN).replacedBy(ThreadMethods.class);
        thread.on("interrupt", Operation.INTERRUPT);
        thread.on("isAlive getState isInterrupted interrupted activeCount", Operation.QUERY)
                .replacedBy(ThreadMethods.class);
        thread.on("sleep yield onSpinWait", Effect.NONE).replacedBy(Time.class);
        thread.on("holdsLock", Effect.NONE).replacedBy(Monitors.class);
        thread.on("ofPlatform", Effect.NONE).replacedBy(ThreadBuilders.class);
        thread.on("startVirtualThread", Effect.NONE).replacedBy(ThreadStarts.class);
        thread.on("enumerate getAllStackTraces", Effect.NONE).unsupported(KEEP_A_LIST);
        thread.on("getName getPriority", Effect.NONE).modelledBy(Doubts.READS_RECEIVER);
        thread.on("setPriority", Effect.NONE).modelledBy(Doubts.WRITES_RECEIVER);
        thread.on("setName", Effect.NONE)
                .locks(Locking.MONITOR)
                .modelledBy(Doubts.WRITES_RECEIVER)
                .replacedBy(ThreadMethods.class);
        thread.on("getStackTrace", Effect.NONE).notFollowed();
        thread.otherwise(Effect.NONE).with(Effect.NONE).replacedBy(ThreadMethods.class);

        ClassContract builder =
                catalogue.add("java.lang", "Thread$Builder", Sharing.HARMLESS).withAllSubclasses();
        builder.on("start", Effect.NONE).replacedBy(ThreadStarts.class);
        builder.otherwise(Effect.NONE).replacedBy(ThreadBuilders.class);

        ClassContract group = catalogue.add("java.lang", "ThreadGroup", Sharing.HARMLESS);
        group.on("<init> getName getMaxPriority toString", Effect.NONE);
        group.on("uncaughtException", Effect.NONE).and(Trait.PRINTS);
        group.on("enumerate activeGroupCount list interrupt activeCount", Effect.NONE)
                .unsupported(KEEP_A_LIST);

        catalogue
                .add("java.lang", "ThreadLocal ScopedValue ScopedValue$Carrier", Sharing.HARMLESS)
                .withAllSubclasses()
                .otherwise(Effect.NONE)
                .with(Effect.NONE);
        ClassContract collector = catalogue.add("java.lang.ref", "Cleaner ReferenceQueue", Sharing.UNKNOWN);
        collector
                .on("create remove", Effect.NONE)
                .unsupported("It waits for the garbage collector. Run the program live.");

        ClassContract events = catalogue.add("javax.swing", "SwingUtilities", Sharing.UNKNOWN);
        catalogue.add("java.awt", "EventQueue", events);
        events.on("invokeLater invokeAndWait isDispatchThread isEventDispatchThread", Effect.NONE)
                .replacedBy(EventThread.class);
        catalogue
                .add("javax.swing", "SwingWorker Timer", Sharing.UNKNOWN)
                .otherwise(Effect.NONE)
                .unsupported("It starts threads of its own. Use an executor in its place, or run the program live.");

        ClassContract parking = catalogue.add("java.util.concurrent.locks", "LockSupport", MODELLED, Kind.PARKING);
        catalogue.add(ModelLockSupport.class.getPackageName(), ModelLockSupport.class.getSimpleName(), parking);
        parking.on("unpark", Operation.UNPARK);
        parking.on("park parkNanos parkUntil", Operation.PARK);
        parking.on("getBlocker", Operation.QUERY);
        parking.otherwise(Operation.COMMAND);
    }
}
