package minitest.runtime;

import minitest.execution.Execution;
import minitest.model.Modelled;
import minitest.model.call.ArgumentUse;
import minitest.model.call.JdkCall;
import minitest.model.call.JdkMethod;
import org.jspecify.annotations.Nullable;

/** Called around calls to methods that are not rewritten. Outside a schedule there is no {@link JdkCall}. */
public final class Calls {
    private static final Object[] NO_ARGUMENTS = {};

    private Calls() {}

    /** The subject is the receiver, or the class of a static method that is modelled. */
    public static @Nullable JdkCall before(
            @Nullable Object subject, @Nullable Object @Nullable [] arguments, String method, String line) {
        Execution execution = Execution.current();
        if (execution == null) {
            if (subject instanceof Modelled
                    || (subject instanceof Class<?> && !JdkMethod.of(method).hasReceiver())) {
                Escapes.disturb();
            }
            return null;
        }
        return JdkCall.begin(
                execution, JdkMethod.of(method), subject, arguments == null ? NO_ARGUMENTS : arguments, line);
    }

    public static @Nullable Object argument(@Nullable Object given, int index, @Nullable JdkCall call) {
        return call == null || given == null ? given : call.argument(given, index);
    }

    public static boolean failsSpuriously(@Nullable JdkCall call) {
        return call != null && call.failsSpuriously();
    }

    public static @Nullable Object returned(@Nullable Object result, @Nullable JdkCall call) {
        return call == null ? result : call.returned(result);
    }

    public static void threw(Throwable thrown, @Nullable JdkCall call) {
        if (call != null) {
            call.threw(thrown);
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
