package minitest.model.threads;

import csp.Chan;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.Optional;
import minitest.model.ModelState;
import org.jspecify.annotations.Nullable;

/** Takes the place of AWT's event dispatch thread. Like that, it is started for the first event and ends when idle. */
public final class EventThread {
    private final Deque<Runnable> events = new ArrayDeque<>();
    private @Nullable Thread thread;

    private EventThread() {}

    public static void invokeLater(Runnable event) {
        JavaThread self = JavaThread.current();
        if (self == null) {
            java.awt.EventQueue.invokeLater(event);
            return;
        }
        EventThread queue = of(self);
        self.step(queue);
        self.write(queue);
        queue.events.add(event);
        if (queue.thread == null) {
            queue.thread = new ModelThread(
                    () -> queue.dispatch(Objects.requireNonNull(JavaThread.current())), "AWT-EventQueue-0");
            queue.thread.setDaemon(false);
            queue.thread.start();
        }
    }

    public static void invokeAndWait(Runnable event) throws InterruptedException, InvocationTargetException {
        if (JavaThread.current() == null) {
            java.awt.EventQueue.invokeAndWait(event);
            return;
        }
        if (isDispatchThread()) {
            throw new Error("Cannot call invokeAndWait from the event dispatcher thread");
        }
        Chan<Optional<Throwable>> outcome = Chan.buffered("the event thread", 1);
        invokeLater(() -> {
            try {
                event.run();
                outcome.send(Optional.empty());
            } catch (RuntimeException | Error thrown) {
                outcome.send(Optional.of(thrown));
            }
        });
        Optional<Throwable> thrown = outcome.receive();
        if (thrown.isPresent()) {
            throw new InvocationTargetException(thrown.get());
        }
    }

    public static boolean isDispatchThread() {
        JavaThread self = JavaThread.current();
        return self == null ? java.awt.EventQueue.isDispatchThread() : of(self).thread == self.thread();
    }

    public static boolean isEventDispatchThread() {
        return isDispatchThread();
    }

    private static EventThread of(JavaThread self) {
        ModelState model = self.execution.model;
        if (model.eventThread == null) {
            model.eventThread = new EventThread();
        }
        return model.eventThread;
    }

    private void dispatch(JavaThread self) {
        while (true) {
            self.step(this);
            JavaThread.updates(this);
            Runnable event = events.poll();
            if (event == null) {
                thread = null;
                return;
            }
            event.run();
        }
    }
}
