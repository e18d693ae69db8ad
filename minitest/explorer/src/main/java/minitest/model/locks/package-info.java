/** The model of monitors, and of the queue of waiters under the JDK's locks. */
@NullMarked
package minitest.model.locks;

import org.jspecify.annotations.NullMarked;
