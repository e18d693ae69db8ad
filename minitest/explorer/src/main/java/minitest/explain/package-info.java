/** Turns what happened in a run into traces, diagnoses and words. */
@NullMarked
package minitest.explain;

import org.jspecify.annotations.NullMarked;
