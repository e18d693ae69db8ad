/** The contracts of arrays and collections. */
@NullMarked
package minitest.model.collections;

import org.jspecify.annotations.NullMarked;
