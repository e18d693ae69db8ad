/** The contracts of the console, streams of bytes, files and sockets. */
@NullMarked
package minitest.model.io;

import org.jspecify.annotations.NullMarked;
