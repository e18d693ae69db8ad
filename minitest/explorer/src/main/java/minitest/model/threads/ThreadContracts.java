package minitest.model.threads;

import static minitest.model.Sharing.MODELLED;

import minitest.model.Catalogue;
import minitest.model.ClassContract;
import minitest.model.Kind;
import minitest.model.Operation;
import minitest.runtime.Monitors;
import minitest.runtime.Time;

/** Threads, their builders and groups, parking, and whatever else in the JDK starts or lists threads. */
public final class ThreadContracts {
    private static final String KEEP_A_LIST = "Keep the threads that you start in a list.";

    private ThreadContracts() {}

    public static void addTo(Catalogue catalogue) {
        ClassContract thread = catalogue.add("java.lang", "Thread", MODELLED, Kind.THREAD);
        thread.on("start", Operation.START);
        thread.on("join", Operation.JOIN).replacedBy(ThreadMethods.class);
        thread.on("interrupt", Operation.INTERRUPT);
        thread.on("isAlive getState isInterrupted interrupted activeCount", Operation.QUERY)
                .replacedBy(ThreadMethods.class);
        thread.on("sleep yield onSpinWait", Operation.NONE).replacedBy(Time.class);
        thread.on("holdsLock", Operation.NONE).replacedBy(Monitors.class);
        thread.on("ofPlatform", Operation.NONE).replacedBy(ThreadBuilders.class);
        thread.on("startVirtualThread", Operation.NONE).replacedBy(ThreadStarts.class);
        thread.on("enumerate getAllStackTraces", Operation.NONE).unsupported(KEEP_A_LIST);
        thread.otherwise(Operation.NONE).replacedBy(ThreadMethods.class);

        ClassContract parking = catalogue.add("java.util.concurrent.locks", "LockSupport", MODELLED, Kind.PARKING);
        catalogue.add(ModelLockSupport.class.getPackageName(), ModelLockSupport.class.getSimpleName(), parking);
        parking.on("unpark", Operation.UNPARK);
        parking.on("park parkNanos parkUntil", Operation.PARK);
        parking.on("getBlocker", Operation.QUERY);
        parking.otherwise(Operation.COMMAND);
    }
}
