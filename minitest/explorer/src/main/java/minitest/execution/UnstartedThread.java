package minitest.execution;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * The virtual thread on which a process will run. It is made by the process's parent, since that is
 * when and from whom a thread inherits its thread-locals.
 */
public final class UnstartedThread {
    final Thread thread;
    private @Nullable Runnable life;

    public UnstartedThread(boolean inheritsThreadLocals) {
        Supervision supervision = Supervision.current();
        thread = Thread.ofVirtual()
                .inheritInheritableThreadLocals(inheritsThreadLocals)
                .unstarted(() -> {
                    supervision.install();
                    requireNonNull(life).run();
                });
    }

    void start(Runnable life) {
        this.life = life;
        thread.start();
    }
}
