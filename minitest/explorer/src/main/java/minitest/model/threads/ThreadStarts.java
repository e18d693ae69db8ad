package minitest.model.threads;

import minitest.model.Operation;
import minitest.runtime.SynchronizerCall;

/** The ways to make a thread and start it in one call. Starting it is a step like any other. */
public final class ThreadStarts {
    private ThreadStarts() {}

    public static Thread startVirtualThread(Runnable task) {
        return start(Thread.ofVirtual(), task);
    }

    public static Thread start(Thread.Builder builder, Runnable task) {
        Thread thread = ThreadBuilders.unstarted(builder, task);
        SynchronizerCall call = SynchronizerCall.begin(thread, "start", Operation.START, null, "");
        thread.start();
        SynchronizerCall.returned(call, call);
        return thread;
    }
}
