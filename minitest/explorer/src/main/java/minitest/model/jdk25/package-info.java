/** What copies of the JDK's classes call, in place of the JDK's internals and beside their own work. */
@NullMarked
package minitest.model.jdk25;

import org.jspecify.annotations.NullMarked;
