package minitest.watch;

import java.io.PrintStream;
import java.util.function.UnaryOperator;
import minitest.lesson.LessonText;
import minitest.workbook.Exercise;

/**
 * What the watch needs from the command that starts it.
 *
 * @param respell turns the commands in a text into what is typed here
 */
public record WatchContext(LessonText text, PrintStream out, UnaryOperator<String> respell, Book book) {
    /** Where the chapters are. */
    public interface Book {
        /** Opens the exercise's chapter, which may take a while and print, and says where it is. */
        String open(Exercise exercise) throws InterruptedException;
    }
}
