/** The model of blocking queues. */
@NullMarked
package minitest.model.queues;

import org.jspecify.annotations.NullMarked;
