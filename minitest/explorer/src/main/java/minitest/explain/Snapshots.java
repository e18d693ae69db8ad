package minitest.explain;

import csp.runtime.CspProcess;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import minitest.execution.ProcessState;
import minitest.explain.Fact.Verb;
import minitest.trace.Snapshot;
import minitest.trace.Trace;

/** Works out the state of the program after each row of its trace. */
final class Snapshots {
    private final Map<String, Snapshot.Standing> processes = new LinkedHashMap<>();
    private final Map<Object, Traffic> channels = new IdentityHashMap<>();
    private final Map<Object, Holders> locks = new IdentityHashMap<>();

    /** A receive may be told before its send, so the two are counted apart. */
    private static final class Traffic {
        final String name;
        final List<String> sent = new ArrayList<>();
        int received;
        boolean closed;

        Traffic(String name) {
            this.name = name;
        }
    }

    private record Holders(String lock, List<String> names) {}

    private Snapshots() {}

    static List<Snapshot> of(History history, List<Fact> rows) {
        Snapshots state = new Snapshots();
        List<Snapshot> all = new ArrayList<>();
        Map<String, String> fields = Map.of();
        for (Fact fact : history.facts()) {
            state.follow(fact);
            fields = fact.fields.isEmpty() ? fields : fact.fields;
            if (all.size() < rows.size() && rows.get(all.size()) == fact) {
                all.add(state.snapshot(fields));
            }
        }
        return all;
    }

    private void follow(Fact fact) {
        if (fact.verb == Verb.START && fact.target instanceof ProcessState child && !child.isLibrarys()) {
            processes.put(fact.name(), new Snapshot.Standing(fact.name(), "", "ready", "", Map.of()));
        }
        if (fact.verb != Verb.GAP && (!fact.process.isLibrarys() || fact.isLearners())) {
            followProcess(fact);
        }
        Object target = fact.target;
        if (target != null && fact.is(Verb.SEND, Verb.RECEIVE, Verb.CLOSE)) {
            Traffic traffic = channels.computeIfAbsent(target, _ -> new Traffic(fact.name()));
            switch (fact.verb) {
                case SEND -> traffic.sent.add(fact.shown);
                case RECEIVE -> traffic.received++;
                default -> traffic.closed = true;
            }
        } else if (target != null && fact.verb == Verb.LOCK) {
            locks.computeIfAbsent(target, _ -> new Holders(fact.name(), new ArrayList<>()))
                    .names
                    .add(fact.who);
        } else if (fact.released != null && locks.containsKey(fact.released)) {
            List<String> names = locks.get(fact.released).names;
            if (fact.verb == Verb.AWAIT) {
                names.removeIf(fact.who::equals);
            } else {
                names.remove(fact.who);
            }
        }
    }

    private void followProcess(Fact fact) {
        boolean waits = fact.verb == Verb.BLOCK || fact.row == Trace.Kind.WAIT;
        // The main process of an inner run ends, but the caller whose name it has goes on.
        boolean ends = fact.is(Verb.END, Verb.DEATH)
                && (fact.process.id == 0 || fact.process.proc.role() != CspProcess.Role.MAIN);
        Snapshot.Standing before = processes.get(fact.who);
        Map<String, String> locals = fact.locals != null ? fact.locals : Map.of();
        if (!(waits && fact.words().isEmpty() && before != null)) {
            processes.put(
                    fact.who,
                    new Snapshot.Standing(
                            fact.who,
                            fact.line,
                            ends ? "finished" : waits ? "waiting" : "ready",
                            waits ? fact.words() : "",
                            locals));
        }
    }

    private Snapshot snapshot(Map<String, String> fields) {
        Map<String, Snapshot.Channel> contents = new TreeMap<>();
        channels.values()
                .forEach(one -> contents.put(
                        one.name,
                        new Snapshot.Channel(
                                List.copyOf(one.sent.subList(Math.min(one.received, one.sent.size()), one.sent.size())),
                                one.closed)));
        Map<String, List<String>> owners = new TreeMap<>();
        locks.values()
                .forEach(one ->
                        owners.put(one.lock, one.names.stream().distinct().toList()));
        return new Snapshot(List.copyOf(processes.values()), fields, contents, owners);
    }
}
