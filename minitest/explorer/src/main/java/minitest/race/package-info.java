/** Vector clocks, happens-before and shadow memory, which find data races. */
@NullMarked
package minitest.race;

import org.jspecify.annotations.NullMarked;
