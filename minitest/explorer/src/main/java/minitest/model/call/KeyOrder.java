package minitest.model.call;

import csp.runtime.CspProcess;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import minitest.model.Effect;
import org.jspecify.annotations.Nullable;

/**
 * A ConcurrentHashMap orders only the changes to one key, and runs the functions of other keys at the same time. The
 * model has one lock for the whole map, so a function is made to forget what it has learnt from that.
 */
public final class KeyOrder {

    /** For each key, a thing on which its changes are released. */
    private final Map<Object, Object> ofKey = new HashMap<>();

    private @Nullable Object stepper;
    private @Nullable Object steppersKey;

    static @Nullable KeyOrder of(Invocation call, View view) {
        return view.root() instanceof ConcurrentHashMap<?, ?> && call.contract().effect.mayWrite
                ? call.execution().model.keyOrderOfMap.computeIfAbsent(view.root(), _ -> new KeyOrder())
                : null;
    }

    /** Whether it is about to run a function for a key that can be told from the others. */
    boolean isKeyedFunction(Invocation call) {
        return call.method().takesFunction && keyOf(call) != this;
    }

    void beforeFunction(Invocation call) {
        call.execution().happensBefore.acquire(this);
        call.execution().happensBefore.acquire(keyOf(call));
    }

    void changed(Invocation call, boolean tookSteps) {
        Object key = keyOf(call);
        call.execution().happensBefore.release(key);
        if (tookSteps && isKeyedFunction(call)) {
            if (stepper != null && stepper != CspProcess.current() && steppersKey != key) {
                // Their steps could have been interleaved.
                call.notFollowed();
            }
            stepper = CspProcess.current();
            steppersKey = key;
        }
    }

    /** This object itself stands for any key at all. */
    private Object keyOf(Invocation call) {
        Object map = call.receiver();
        return map instanceof Map<?, ?>
                        && call.contract().effect == Effect.PUT
                        && Keys.isExact(map, call.arguments()[0])
                ? ofKey.computeIfAbsent(Keys.placeOf(map, call.arguments()[0]), _ -> new Object())
                : this;
    }
}
