/** Dynamic partial-order reduction: which schedules come to the same, so that only one need be tried. */
@NullMarked
package minitest.dpor;

import org.jspecify.annotations.NullMarked;
