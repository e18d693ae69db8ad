/** Applies a contract to one call, as steps, locks, reads and writes. Start at {@link minitest.model.call.JdkCall}. */
@NullMarked
package minitest.model.call;

import org.jspecify.annotations.NullMarked;
