/** The model of atomics, VarHandles and their access modes. */
@NullMarked
package minitest.model.atomics;

import org.jspecify.annotations.NullMarked;
