package minitest.model.threads;

import minitest.model.Replaces;
import minitest.runtime.SynchronizerCall;

/** The ways to make a thread and start it in one call. Starting it is a step like any other. */
public final class ThreadStarts {
    private ThreadStarts() {}

    @Replaces(Thread.class)
    public static Thread startVirtualThread(Runnable task) {
        return start(Thread.ofVirtual(), task);
    }

    @Replaces(value = Thread.Builder.class, instance = true)
    public static Thread start(Thread.Builder builder, Runnable task) {
        Thread thread = ThreadBuilders.unstarted(builder, task);
        SynchronizerCall call = SynchronizerCall.begin(thread, "start", null, "");
        thread.start();
        SynchronizerCall.returned(call, call);
        return thread;
    }
}
