package minitest.trace;

import java.util.List;
import java.util.Map;

/**
 * The state of the program just after one step of a trace. Values are as a trace shows them.
 *
 * @param fields those of the learner's classes and objects, by names such as "Shop.sold" or "till.cash"
 * @param channels the channels and blocking queues that have been used so far
 * @param locks who holds each lock that has been used so far: nobody, one process, or several readers
 */
public record Snapshot(
        List<Standing> processes,
        Map<String, String> fields,
        Map<String, Channel> channels,
        Map<String, List<String>> locks) {
    /**
     * Where one process stands.
     *
     * @param line of the last thing that it did
     * @param state "ready", "waiting" or "finished"
     * @param waits such as "waits to send on orders"; or empty
     * @param locals of the learner's innermost method, if it is in one
     */
    public record Standing(String name, String line, String state, String waits, Map<String, String> locals) {}

    /** What has been sent and not yet received, the oldest first. */
    public record Channel(List<String> values, boolean closed) {}
}
