package minitest.watch;

import java.io.IOException;
import java.util.function.Consumer;
import org.jline.utils.NonBlockingReader;

/** Turns what a terminal sends into keys: a character in lower case, or one of these. */
final class Keys {
    static final int UP = -11;
    static final int DOWN = -12;
    static final int RIGHT = -13;
    static final int LEFT = -14;
    static final int PAGE_UP = -15;
    static final int PAGE_DOWN = -16;
    static final int HOME = -17;
    static final int END = -18;
    static final int CTRL_L = 12;
    static final int CTRL_Z = 26;
    static final int ESCAPE = 27;

    /** Ctrl-C, Ctrl-D, or the terminal going away. */
    static final int HANG_UP = 3;

    private static final int CTRL_D = 4;
    private static final int UNKNOWN = 0;
    private static final long ESCAPE_TIMEOUT_MILLIS = 50;

    private Keys() {}

    static void listen(NonBlockingReader reader, Consumer<Event> events) {
        try {
            // A read with no time limit would hold a lock that closing the terminal needs.
            for (int typed = reader.read(ESCAPE_TIMEOUT_MILLIS);
                    typed != NonBlockingReader.EOF && typed != CTRL_D;
                    typed = reader.read(ESCAPE_TIMEOUT_MILLIS)) {
                if (typed != NonBlockingReader.READ_EXPIRED) {
                    events.accept(new Event.Key(typed == ESCAPE ? afterEscape(reader) : Character.toLowerCase(typed)));
                }
            }
        } catch (IOException | IllegalStateException closed) {
            // The same as hanging up.
        }
        events.accept(new Event.Key(HANG_UP));
    }

    /** A special key is an escape, a bracket or an O, perhaps some numbers, and a letter or a tilde. */
    private static int afterEscape(NonBlockingReader reader) throws IOException {
        int last = reader.read(ESCAPE_TIMEOUT_MILLIS);
        if (last != '[' && last != 'O') {
            return last < 0 || last == ESCAPE ? ESCAPE : UNKNOWN;
        }
        StringBuilder numbers = new StringBuilder();
        for (last = reader.read(ESCAPE_TIMEOUT_MILLIS);
                last >= '0' && last <= '?';
                last = reader.read(ESCAPE_TIMEOUT_MILLIS)) {
            numbers.append((char) last);
        }
        return switch (last == '~' ? numbers.toString() : String.valueOf((char) last)) {
            case "A" -> UP;
            case "B" -> DOWN;
            case "C" -> RIGHT;
            case "D" -> LEFT;
            case "5" -> PAGE_UP;
            case "6" -> PAGE_DOWN;
            case "H", "1", "7" -> HOME;
            case "F", "4", "8" -> END;
            default -> UNKNOWN;
        };
    }
}
