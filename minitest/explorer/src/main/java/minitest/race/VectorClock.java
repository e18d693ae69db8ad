package minitest.race;

import java.util.Arrays;
import minitest.dpor.EventRecorder;
import org.jspecify.annotations.Nullable;

/** For each process, the latest of its moments that is known to have happened before now. */
public final class VectorClock {
    private static final int[] NOTHING = {};

    /** The latest deadline of a timer that is known to have fired early. */
    public long nanos;

    private int[] times = NOTHING;

    /** What would be known in every equivalent schedule too. Kept only under an {@link EventRecorder}. */
    private @Nullable VectorClock must;

    private boolean reliedOnIncidentalOrder;

    int get(int slot) {
        return slot < times.length ? times[slot] : 0;
    }

    /** Whether that moment is known. Notes it if an equivalent schedule might not know it. */
    boolean covers(int slot, int time) {
        boolean known = time <= get(slot);
        reliedOnIncidentalOrder |= known && must != null && time > must.get(slot);
        return known;
    }

    public boolean reliedOnIncidentalOrder() {
        return reliedOnIncidentalOrder;
    }

    void tick(int slot) {
        if (slot >= times.length) {
            times = Arrays.copyOf(times, slot + 1);
        }
        times[slot]++;
        if (must != null) {
            must.tick(slot);
        }
    }

    public void join(VectorClock other) {
        joinIncidental(other);
        if (other.must != null) {
            joinMust(other.must);
        }
    }

    /** Learns what an equivalent schedule might not have taught. */
    void joinIncidental(VectorClock other) {
        nanos = Math.max(nanos, other.nanos);
        if (other.times.length > times.length) {
            times = Arrays.copyOf(times, other.times.length);
        }
        for (int i = 0; i < other.times.length; i++) {
            times[i] = Math.max(times[i], other.times[i]);
        }
    }

    /** Forgets all that it has learnt since it was like the other, but not its own time. */
    void revertTo(VectorClock earlier, int ownSlot) {
        for (int i = 0; i < times.length; i++) {
            times[i] = i == ownSlot ? times[i] : earlier.get(i);
        }
        if (must != null) {
            must.revertTo(earlier.mustPart(), ownSlot);
        }
    }

    public void joinMust(VectorClock known) {
        mustPart().joinIncidental(known);
    }

    public VectorClock mustPart() {
        if (must == null) {
            must = new VectorClock();
        }
        return must;
    }

    public VectorClock mustCopy() {
        VectorClock copy = new VectorClock();
        copy.joinIncidental(mustPart());
        return copy;
    }
}
