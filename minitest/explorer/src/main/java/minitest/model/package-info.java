/**
 * What the JDK's own code, which is not rewritten, does to memory on a program's behalf.
 *
 * <p>An object's {@link minitest.model.Family} and a method's {@link minitest.model.Signature} give an effect, and a view
 * says where that lands. Whatever is not known is a doubt, which accuses nobody but keeps a pass from being a proof.
 */
@NullMarked
package minitest.model;

import org.jspecify.annotations.NullMarked;
