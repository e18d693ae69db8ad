/** The catalogue, and the words that its contracts are written in. Start at {@link minitest.model.Catalogue}. */
@NullMarked
package minitest.model;

import org.jspecify.annotations.NullMarked;
