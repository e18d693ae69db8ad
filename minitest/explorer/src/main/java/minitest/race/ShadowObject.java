package minitest.race;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import minitest.execution.ProcessState;
import minitest.explain.Mark;
import org.jspecify.annotations.Nullable;

/** The earlier accesses to one object that a later one could race with. */
final class ShadowObject {
    /** One use of memory, at a moment of its process's own clock. */
    record Access(
            ProcessState process,
            int time,
            boolean writes,
            String line,
            @Nullable Mark mark) {
        boolean isUnknownTo(ProcessState other) {
            return !other.vectorClock.covers(process.slot, time);
        }

        /** Whether its process has told nobody anything since. */
        boolean isCurrent() {
            return time == process.vectorClock.get(process.slot);
        }
    }

    /** A field or an element: its last write, and each process's last read since. */
    static final class Place {
        @Nullable
        Access write;

        final List<Access> reads = new ArrayList<>(2);
    }

    /** An access to the elements from {@code from} up to {@code to}. */
    record Span(int from, int to, Access access) {
        static final int ALL = Integer.MIN_VALUE;

        boolean covers(Object key) {
            return from == ALL || (key instanceof Integer index && from <= index && index < to);
        }
    }

    /** An access that may or may not be what it seems, by a method that the model does not follow. */
    record Doubt(Access access, Object method) {}

    final Map<Object, Place> places = new LinkedHashMap<>(4);
    final List<Span> spans = new ArrayList<>(0);
    final List<Doubt> doubts = new ArrayList<>(0);

    /** Each process's latest read and write, fields apart. Whoever knows of those knows of all the earlier ones. */
    private final List<Access> latest = new ArrayList<>(0);

    void noteLatest(Access access) {
        for (int i = latest.size() - 1; i >= 0; i--) {
            if (latest.get(i).process == access.process && latest.get(i).writes == access.writes) {
                latest.remove(i);
                break;
            }
        }
        latest.add(access);
    }

    /** Whether an access by another process would race with this one if they touched the same place. */
    boolean hasConcurrent(ProcessState process, boolean writes) {
        for (Access other : latest) {
            if ((writes || other.writes) && other.isUnknownTo(process)) {
                return true;
            }
        }
        return false;
    }

    /** Drops or joins the spans that the new one makes needless. It must race with none of them. */
    void add(Span span) {
        Access access = span.access;
        int from = span.from;
        int to = span.to;
        for (int i = spans.size() - 1; i >= 0; i--) {
            Span old = spans.get(i);
            boolean own = old.access.process == access.process;
            boolean covered = from <= old.from && old.to <= to && (access.writes || (own && !old.access.writes));
            boolean continued = own
                    && old.access.time == access.time
                    && old.access.writes == access.writes
                    && old.from <= to
                    && from <= old.to;
            if (covered || continued) {
                spans.remove(i);
                from = Math.min(from, old.from);
                to = Math.max(to, old.to);
            }
        }
        spans.add(new Span(from, to, access));
    }
}
