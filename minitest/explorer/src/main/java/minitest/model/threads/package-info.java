/** The model of Java's threads, parking and queued synchronisers. Outside a schedule, they are real. */
@NullMarked
package minitest.model.threads;

import org.jspecify.annotations.NullMarked;
