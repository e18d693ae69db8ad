/** The model of streams. */
@NullMarked
package minitest.model.streams;

import org.jspecify.annotations.NullMarked;
