package minitest.runtime;

import minitest.execution.Execution;
import minitest.model.ArgumentUse;
import minitest.model.JdkCall;
import minitest.model.Signature;
import org.jspecify.annotations.Nullable;

/** Called around calls to methods that are not rewritten. Outside a schedule there is no {@link JdkCall}. */
public final class Calls {
    private static final Object[] NO_ARGUMENTS = {};

    private Calls() {}

    public static @Nullable JdkCall before(
            @Nullable Object receiver, @Nullable Object @Nullable [] arguments, String signature, String line) {
        Execution execution = Execution.current();
        return execution == null
                ? null
                : JdkCall.begin(
                        execution,
                        Signature.of(signature),
                        receiver,
                        arguments == null ? NO_ARGUMENTS : arguments,
                        line);
    }

    public static @Nullable Object wrap(@Nullable Object function, int parameter, @Nullable JdkCall call) {
        return call == null || function == null ? function : call.wrap(function, parameter);
    }

    public static @Nullable Object after(@Nullable Object result, @Nullable JdkCall call) {
        return call == null ? result : call.end(result);
    }

    public static void threw(@Nullable JdkCall call) {
        if (call != null) {
            call.abandon();
        }
    }

    /** Before a record's own {@code toString}, if it shows, and otherwise its {@code equals} or {@code hashCode}. */
    public static void inspecting(@Nullable Object thing, boolean shows, String line) {
        Execution execution = Execution.current();
        if (execution != null && thing instanceof Record record) {
            ArgumentUse.ofRecord(execution, record, shows, line);
        }
    }
}
