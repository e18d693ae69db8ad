/** What rewritten code calls. Outside an exploration, each does what the original did. */
@NullMarked
package minitest.runtime;

import org.jspecify.annotations.NullMarked;
