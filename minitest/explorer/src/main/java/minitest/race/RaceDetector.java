package minitest.race;

import java.lang.reflect.Member;
import java.util.IdentityHashMap;
import java.util.Map;
import minitest.execution.Action;
import minitest.execution.Execution;
import minitest.execution.ProcessState;
import minitest.explain.Findings;
import minitest.explain.RacingAccess;
import minitest.explain.TraceRecorder;
import minitest.race.ShadowObject.Access;
import minitest.race.ShadowObject.Doubt;
import minitest.race.ShadowObject.Place;
import minitest.race.ShadowObject.Span;
import minitest.verdict.UserLine;
import org.jspecify.annotations.Nullable;

/**
 * Finds data races. An access races with an earlier one to the same place if either is a write and its
 * process does not know of it. If either is only a doubt, nobody is accused, but the run is no proof.
 */
public final class RaceDetector {
    /** A field. Its name is qualified with its class's: "Counter.count". */
    public record Field(String name) {
        public static Field of(Member field) {
            return new Field(field.getDeclaringClass().getName().replace('.', '/') + "." + field.getName());
        }
    }

    /** The parts of one of the JDK's objects that are not elements. */
    public enum Part {
        /** What nearly every call reads, and what adding or removing writes. */
        STRUCTURE,
        /** How far an iterator has got. Moving it is no progress: a poller may do so for ever. */
        POSITION
    }

    private static final int MOST_PLACES = 300_000;
    private static final int MOST_SPANS = 5_000;
    private static final int MOST_PROCESSES = 4_096;

    /** Beyond this many, a process that only iterates or uses thread-safe objects is not worth a clock. */
    private static final int MOST_CHEAP_CLOCKS = 256;

    /** A shorter range is quicker to follow element by element. */
    private static final int SHORTEST_SPAN = 8;

    private final Map<Object, ShadowObject> shadows = new IdentityHashMap<>();
    private final Execution execution;
    private int placeCount;
    private int slots;
    private long writes;
    private boolean forgot;

    public RaceDetector(Execution execution) {
        this.execution = execution;
    }

    /** The running process reads a {@link Field}, a {@link Part}, or the element with this key. */
    public void read(Object owner, Object key, String line) {
        if (execution.running().optimisticReads.areBeingMade()) {
            execution.running().optimisticReads.putOff(execution, () -> read(owner, key, line));
            return;
        }
        ProcessState process = key == Part.POSITION ? trackedIfCheap() : tracked();
        if (process == null) {
            return;
        }
        ShadowObject shadow = shadowOf(owner);
        Place place = place(shadow, key);
        int own = place.reads.size() - 1;
        while (own >= 0 && place.reads.get(own).process() != process) {
            own--;
        }
        if (own >= 0 && place.reads.get(own).isCurrent()) {
            // Any write since has been compared with that read.
            return;
        }
        Access access = access(process, false, line);
        check(place.write, access, owner, key);
        if (checkElement(shadow, access, owner, key)) {
            if (own < 0) {
                place.reads.add(access);
            } else {
                place.reads.set(own, access);
            }
        }
    }

    public void write(Object owner, Object key, String line) {
        ProcessState process = key == Part.POSITION ? trackedIfCheap() : trackedWriter();
        if (process == null) {
            return;
        }
        ShadowObject shadow = shadowOf(owner);
        Place place = place(shadow, key);
        if (place.write != null && place.write.process() == process && place.write.isCurrent()) {
            return;
        }
        Access access = access(process, true, line);
        check(place.write, access, owner, key);
        for (int i = 0; i < place.reads.size(); i++) {
            check(place.reads.get(i), access, owner, key);
        }
        if (checkElement(shadow, access, owner, key)) {
            place.reads.clear();
            place.write = access;
        }
    }

    public void use(Object owner, Object key, boolean writes, String line) {
        if (writes) {
            write(owner, key, line);
        } else {
            read(owner, key, line);
        }
    }

    /** The running process uses the elements from {@code from} up to {@code to}. */
    public void range(Object owner, int from, int to, boolean writes, String line) {
        if (to - from >= SHORTEST_SPAN) {
            span(owner, from, to, writes, line);
            return;
        }
        for (int i = from; i < to; i++) {
            use(owner, i, writes, line);
        }
    }

    /** The running process uses the elements of every key. */
    public void all(Object owner, boolean writes, String line) {
        span(owner, Span.ALL, Integer.MAX_VALUE, writes, line);
    }

    /** The running process uses a thread-safe object in one indivisible step. That matters only to a doubt. */
    public void atomically(Object owner, boolean writes, String line) {
        ProcessState process = trackedIfCheap();
        if (process != null) {
            remember(shadowOf(owner), access(process, writes, line));
        }
    }

    /** The running process calls a method that the model does not follow, which may use any of the owner. */
    public void doubt(Object owner, boolean mayWrite, Object method, String line) {
        ProcessState process = trackedIfCheap();
        if (process == null || execution.unfollowed() != null) {
            return;
        }
        ShadowObject shadow = shadowOf(owner);
        Access access = access(process, mayWrite, line);
        if (shadow.hasConcurrent(process, mayWrite)) {
            execution.notFollowed(method.toString(), line);
        } else if (remember(shadow, access)) {
            shadow.doubts.removeIf(old -> mayWrite
                    || (old.access().process() == process && !old.access().writes()));
            shadow.doubts.add(new Doubt(access, method));
        }
    }

    /** Something that a later access might have raced with has been dropped, for lack of room. */
    public void forgetSomething() {
        forgot = true;
        execution.notFollowed("all of the memory that the program uses", "");
    }

    /** Whether every access was compared with every earlier one. */
    public boolean sawEverything() {
        return !forgot;
    }

    public long writes() {
        return writes;
    }

    private void span(Object owner, int from, int to, boolean writes, String line) {
        if (!writes && execution.running().optimisticReads.areBeingMade()) {
            execution.running().optimisticReads.putOff(execution, () -> span(owner, from, to, false, line));
            return;
        }
        ProcessState process = writes ? trackedWriter() : tracked();
        if (process == null) {
            return;
        }
        ShadowObject shadow = shadowOf(owner);
        Access access = access(process, writes, line);
        Span span = new Span(from, to, access);
        if (shadow.hasConcurrent(process, writes)) {
            checkSpan(shadow, span, owner);
        }
        if (remember(shadow, access)) {
            shadow.add(span);
        }
        if (shadow.spans.size() > MOST_SPANS) {
            shadow.spans.clear();
            forgetSomething();
        }
    }

    private void checkSpan(ShadowObject shadow, Span span, Object owner) {
        for (Span old : shadow.spans) {
            if (old.from() < span.to() && span.from() < old.to()) {
                check(old.access(), span.access(), owner, Math.max(old.from(), span.from()));
            }
        }
        shadow.places.forEach((key, place) -> {
            if (isElement(key) && span.covers(key)) {
                check(place.write, span.access(), owner, key);
                place.reads.forEach(read -> check(read, span.access(), owner, key));
            }
        });
    }

    /** Compares an access to one place with spans and doubts. Returns as {@link #remember} does. */
    private boolean checkElement(ShadowObject shadow, Access access, Object owner, Object key) {
        if (key instanceof Field || key == Part.POSITION) {
            return isLasting(access);
        }
        for (int i = 0; i < shadow.spans.size() && isElement(key); i++) {
            Span span = shadow.spans.get(i);
            if (span.covers(key)) {
                check(span.access(), access, owner, key);
            }
        }
        return remember(shadow, access);
    }

    /** Compares the access with the doubts, and says whether later accesses are to be compared with it. */
    private boolean remember(ShadowObject shadow, Access access) {
        for (int i = 0; i < shadow.doubts.size(); i++) {
            Doubt doubt = shadow.doubts.get(i);
            if (conflict(doubt.access(), access)) {
                execution.notFollowed(doubt.method().toString(), doubt.access().line());
            }
        }
        if (isLasting(access)) {
            shadow.noteLatest(access);
        }
        return isLasting(access);
    }

    /** The JVM orders a class's initialisation before every use of it, so nothing later is taken to race with it. */
    private static boolean isLasting(Access access) {
        return access.process().classesBeingInitialized == 0;
    }

    private static boolean isElement(Object key) {
        return !(key instanceof Field || key instanceof Part);
    }

    private @Nullable ProcessState trackedWriter() {
        ProcessState process = tracked();
        if (process != null) {
            writes++;
            execution.clock.sawChange();
        }
        return process;
    }

    private @Nullable ProcessState trackedIfCheap() {
        if (slots >= MOST_CHEAP_CLOCKS && execution.running().slot < 0) {
            forgot = true;
            return null;
        }
        return tracked();
    }

    private @Nullable ProcessState tracked() {
        ProcessState process = execution.running();
        if (execution.isOver()) {
            return null;
        }
        if (process.slot < 0) {
            if (slots == MOST_PROCESSES) {
                throw execution.abort(Findings.tooManyProcesses(MOST_PROCESSES));
            }
            process.slot = slots++;
            process.vectorClock.tick(process.slot);
        }
        return process;
    }

    private ShadowObject shadowOf(Object owner) {
        if (placeCount > MOST_PLACES) {
            shadows.clear();
            placeCount = 0;
            forgetSomething();
        }
        ShadowObject shadow = shadows.get(owner);
        if (shadow == null) {
            shadow = new ShadowObject();
            shadows.put(owner, shadow);
            placeCount++;
        }
        return shadow;
    }

    private Place place(ShadowObject shadow, Object key) {
        Place place = shadow.places.get(key);
        if (place == null) {
            place = new Place();
            placeCount += shadow.places.isEmpty() ? 0 : 1;
            shadow.places.put(key, place);
        }
        return place;
    }

    private Access access(ProcessState process, boolean writes, String line) {
        int time = process.vectorClock.get(process.slot);
        if (!(execution.observer instanceof TraceRecorder recorder)) {
            return new Access(process, time, writes, line, null);
        }
        // If the answer called into the checks, the answer's line is the one to show.
        return new Access(
                process, time, writes, UserLine.isInChecks(line) ? UserLine.here() : line, recorder.mark(line));
    }

    private static boolean conflict(Access earlier, Access later) {
        return (earlier.writes() || later.writes()) && earlier.isUnknownTo(later.process());
    }

    private void check(@Nullable Access earlier, Access later, Object owner, Object key) {
        if (earlier != null && conflict(earlier, later)) {
            throw execution.abort(Findings.race(execution, racing(earlier, owner, key), racing(later, owner, key)));
        }
    }

    private static RacingAccess racing(Access access, Object owner, Object key) {
        return new RacingAccess(
                access.process(), new Action.Access(owner, key, access.writes()), access.line(), access.mark());
    }
}
