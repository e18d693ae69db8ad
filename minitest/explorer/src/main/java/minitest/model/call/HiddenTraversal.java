package minitest.model.call;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import minitest.model.Sharing;
import org.jspecify.annotations.Nullable;

/**
 * The JDK walks a collection of the program's own, whose {@code iterator} may hand it one of the JDK's. No hook sees that
 * move, so all that it shows is taken to have been read by the end of the call.
 */
record HiddenTraversal(Invocation call, List<View> made, long stepsAtStart) {
    /** Null if the call is given no such collection. */
    static @Nullable HiddenTraversal begin(Invocation call, List<Argument> arguments) {
        boolean walks = isProgramsCollection(call.receiver());
        for (int i = 0; i < arguments.size(); i++) {
            walks |= isProgramsCollection(call.arguments()[arguments.get(i).index()]);
        }
        if (!walks || call.views().madeForJdk != null) {
            return null;
        }
        call.views().madeForJdk = new ArrayList<>();
        return new HiddenTraversal(
                call, call.views().madeForJdk, call.execution().length());
    }

    private static boolean isProgramsCollection(@Nullable Object thing) {
        return (thing instanceof Iterable<?> || thing instanceof Map<?, ?>)
                && ClassInfo.of(thing).sharing() == Sharing.STATELESS;
    }

    void end() {
        call.views().madeForJdk = null;
        for (View view : made) {
            Access access = call.accessTo(view);
            if (view.position() instanceof View.Cursor cursor && cursor.next > 0) {
                continue;
            }
            // After a step, it is not known which elements had been read by then.
            if (view.takesSteps() || call.execution().length() != stepsAtStart) {
                access.mayBeOvertaken(false);
                access.doubt(false);
            } else if (access.isFollowed(false)) {
                access.structure(false);
                access.contents(false);
            }
        }
    }
}
