package minitest.model;

import minitest.model.call.ClassInfo;
import minitest.model.call.Invocation;
import org.jspecify.annotations.Nullable;

/** For the odd method of a class that is otherwise harmless, or modelled. Each is a doubt only when it could matter. */
public enum Doubts implements CallModel {
    /** It reads some state of its receiver that the model does not follow. */
    READS_RECEIVER,
    /** It changes such state. */
    WRITES_RECEIVER,
    /** It is one step here, though in the JDK one that {@link #READS_RECEIVER} can see it half done. */
    SEEN_HALF_DONE,
    /** Its result reads its first argument later on, out of the explorer's sight. */
    KEEPS_ARGUMENT;

    @Override
    public void before(Invocation call) {
        Object subject = this == KEEPS_ARGUMENT ? call.arguments()[0] : call.receiver();
        if (subject == null) {
            return;
        }
        switch (this) {
            case READS_RECEIVER, WRITES_RECEIVER ->
                call.execution().races.doubt(subject, this == WRITES_RECEIVER, call.method(), call.line());
            case SEEN_HALF_DONE -> call.execution().races.atomically(subject, true, call.line());
            case KEEPS_ARGUMENT -> {
                if (ClassInfo.of(subject).sharing().isWatched()) {
                    call.notFollowed();
                }
            }
        }
    }

    @Override
    public void after(Invocation call, @Nullable Object result) {
        if (this == SEEN_HALF_DONE) {
            // Whoever has seen the first half is ordered after the start of the call, but not after its end.
            before(call);
        }
    }
}
