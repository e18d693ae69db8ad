package csp;

import csp.runtime.CspProcess;
import csp.runtime.CspProcess.Role;
import csp.runtime.Guard;
import csp.runtime.Scope;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** An action that {@link Csp#runAfter} will start, and that can still be called off or put off. */
public final class Reminder {
    private final Scope scope = CspProcess.current().scope();
    private final Guard guard = new Guard();
    private final Body action;

    /** Each setting has a channel, which the action and whoever calls it off race to close. */
    private @Nullable Chan<Void> setting;

    Reminder(Body action) {
        scope.requireRun();
        this.action = action;
    }

    /**
     * Calls the action off, and says whether that was in time. If not, the action has been started or
     * was called off before. It does not wait for one that has been started.
     */
    public boolean stop() {
        return replaceWith(null);
    }

    /** Does what {@link #stop} does, and has the action started this long from now, even if it has run before. */
    public boolean reset(Duration wait) {
        Alarm alarm = Alarm.after(wait);
        Chan<Void> next = new Chan<>("reminder", null, new Exchange(Buffering.NONE));
        boolean inTime = replaceWith(next);
        scope.start(
                Role.BACKGROUND,
                "timer",
                () -> Csp.select(Csp.onClosed(next, () -> {}), Csp.onReceive(alarm, _ -> {
                    if (next.end(null)) {
                        Csp.go("reminder's action", action);
                    }
                })));
        return inTime;
    }

    private boolean replaceWith(@Nullable Chan<Void> next) {
        Chan<Void> previous = guard.<@Nullable Chan<Void>>call(() -> {
            Chan<Void> current = setting;
            setting = next;
            return current;
        });
        return previous != null && previous.end(null);
    }
}
