package csp;

import java.io.Serializable;
import java.util.List;

/** Processes wait for something that can never happen. The message says who, for what and where. */
public abstract sealed class StuckException extends RuntimeException permits DeadlockException, LeakException {
    private static final long serialVersionUID = 1;

    /**
     * One waiting process.
     *
     * @param waits for example "waits to send on orders"
     * @param line for example "Diner.java:14"; empty for code typed at a prompt
     */
    public record Blocked(String process, String waits, String line) implements Serializable {}

    private final Blocked[] blocked;

    StuckException(String summary, List<Blocked> blocked, int total) {
        super(summary + table(blocked, total));
        this.blocked = blocked.toArray(Blocked[]::new);
    }

    /** The waiting processes, or the first of them if there are very many. */
    public List<Blocked> blocked() {
        return List.of(blocked);
    }

    private static String table(List<Blocked> blocked, int total) {
        StringBuilder table = new StringBuilder();
        for (Blocked one : blocked) {
            table.append("\n  ").append(one.process()).append(' ').append(one.waits());
            table.append(one.line().isEmpty() ? "" : " at " + one.line());
        }
        if (total > blocked.size()) {
            table.append("\n  and ").append(total - blocked.size()).append(" more");
        }
        return table.toString();
    }
}
