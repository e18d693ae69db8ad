/** The contracts of values, text, time, randomness, reflection and our own library. */
@NullMarked
package minitest.model.lang;

import org.jspecify.annotations.NullMarked;
