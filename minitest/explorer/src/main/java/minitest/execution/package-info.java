/** One run of a program, a step at a time, on a virtual clock, watched for races. */
@NullMarked
package minitest.execution;

import org.jspecify.annotations.NullMarked;
