package minitest.watch;

import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Consumer;
import minitest.workbook.TextFile;
import minitest.workbook.UsageException;

/**
 * Notices saves by reading the file again and again. That works for editors that save by renaming
 * and on file systems that send no events, and no swap, lock or backup file can set it off.
 */
final class SavePoller implements AutoCloseable {
    private static final Duration POLL_EVERY = Duration.ofMillis(25);

    /** An editor may remove or empty a file on the way to saving it, so that has to last longer. */
    private static final int POLLS_FOR_NOTHING = 12;

    private final Thread poller;

    /** Whatever the file holds at this moment counts as seen. */
    SavePoller(Path file, Consumer<Event> events) {
        String first = textOf(file);
        poller = Thread.ofPlatform().daemon().name("minitest-saves").start(() -> {
            try {
                poll(file, first, events);
            } catch (InterruptedException closed) {
                // Nobody wants to know any more.
            }
        });
    }

    private static void poll(Path file, String first, Consumer<Event> events) throws InterruptedException {
        String reported = first;
        String previous = first;
        int unchangedFor = 0;
        while (true) {
            Thread.sleep(POLL_EVERY);
            String now = textOf(file);
            unchangedFor = now.equals(previous) ? Math.min(unchangedFor + 1, POLLS_FOR_NOTHING) : 0;
            previous = now;
            if (!now.equals(reported) && unchangedFor >= (now.isEmpty() ? POLLS_FOR_NOTHING : 1)) {
                reported = now;
                events.accept(new Event.Saved(file));
            }
        }
    }

    private static String textOf(Path file) {
        try {
            return TextFile.read(file);
        } catch (UsageException unreadable) {
            return "";
        }
    }

    @Override
    public void close() {
        poller.interrupt();
    }
}
