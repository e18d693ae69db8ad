package minitest.watch;

import java.io.IOException;
import java.util.function.Consumer;
import org.jline.terminal.Attributes;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.utils.Signals;

/** The terminal, set to give single keys. It is given back as it was even if the JVM is told to end. */
final class Tty implements AutoCloseable {
    private static final Size IF_UNKNOWN = Size.of(80, 24);

    private final Terminal terminal;
    private final Attributes original;

    Tty(Consumer<Event> events) throws IOException {
        terminal = TerminalBuilder.builder()
                .system(true)
                .type("ansi")
                .nativeSignals(false)
                .graphemeCluster(false)
                .build();
        original = terminal.getAttributes();
        Runtime.getRuntime().addShutdownHook(new Thread(this::restore));
        enterRawMode();
        terminal.handle(Terminal.Signal.WINCH, _ -> events.accept(new Event.Resized()));
        // The handler above is for Windows. JLine's own native signals would take over Ctrl-Z and kill as well.
        Signals.register("WINCH", () -> events.accept(new Event.Resized()));
        Signals.register("CONT", () -> events.accept(new Event.Resumed()));
        Thread.ofPlatform().daemon().name("minitest-keys").start(() -> Keys.listen(terminal.reader(), events));
    }

    Size size() {
        Size size = terminal.getSize();
        return size.getColumns() > 0 && size.getRows() > 0 ? size : IF_UNKNOWN;
    }

    void enterRawMode() {
        terminal.enterRawMode();
        Attributes raw = terminal.getAttributes();
        raw.setLocalFlag(Attributes.LocalFlag.ISIG, false);
        terminal.setAttributes(raw);
    }

    void restore() {
        try {
            terminal.setAttributes(original);
        } catch (IllegalStateException closed) {
            // Whoever closed it, be that JLine's own shutdown hook, has done the same.
        }
    }

    /** Stops this job, its worker included, as Ctrl-Z would have. The sender stops too, so this returns on "fg". */
    static void stopJob() throws InterruptedException {
        try {
            new ProcessBuilder("sh", "-c", "kill -s TSTP 0").start().waitFor();
        } catch (IOException noShell) {
            // Windows has no job control.
        }
    }

    @Override
    public void close() throws IOException {
        // The hook stays: a kill can bring us here, and then it is too late to remove it.
        restore();
        terminal.close();
    }
}
