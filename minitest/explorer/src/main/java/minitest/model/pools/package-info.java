/** The model of pools, timers and futures. */
@NullMarked
package minitest.model.pools;

import org.jspecify.annotations.NullMarked;
