import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.Explore.*;
import static minitest.explore.Inputs.*;

import csp.*;

static final class Watch {
    static final Duration PATIENCE = Duration.ofDays(1);
    final Chan<String> ticks = Chan.unbuffered("ticks");
    final Chan<Integer> noises = Chan.unbuffered("noises");
    final Chan<Integer> steps = Chan.unbuffered("steps");
    final List<String> story = new ArrayList<>();

    Watch(int last) {
        story.add("in a corridor from 0 to " + last);
        go("guard", () -> NightWatch.patrol(last, ticks, noises, steps));
    }

    boolean walks(Integer... cells) {
        for (Integer cell : cells) {
            ticks();
            reports(cell);
        }
        return true;
    }

    void ticks() {
        boolean taken = select(
                onSend(ticks, "tick").then(() -> true), onTimeout(PATIENCE).then(() -> false));
        if (!taken) that(false, soFar() + ", he did not receive a tick, though it was on offer for a day");
    }

    Optional<Integer> next(String awaited) {
        return select(
                onReceive(steps).then(Optional::of),
                onClosed(steps).then(Optional::empty),
                onTimeout(PATIENCE).then(() -> {
                    throw new AssertionError(soFar() + ", the check waited a day in vain for " + awaited);
                }));
    }

    boolean reports(int cell) {
        int reported = next("his step to " + cell + " to be sent on steps")
                .orElseThrow(() -> new AssertionError(soFar() + ", steps was closed before his step to " + cell));
        if (reported != cell) equal(soFar() + ", his next cell", cell, reported);
        return story.add("a step to " + cell);
    }

    String soFar() {
        List<String> latest = story.subList(Math.max(1, story.size() - 8), story.size());
        return story.getFirst() + (latest.isEmpty() ? "" : ", after " + String.join(", ", latest));
    }

    boolean hears(int cell) {
        boolean heard = select(
                onSend(noises, cell).then(() -> true),
                onTimeout(Duration.ofMinutes(1)).then(() -> false));
        that(heard, soFar() + ", he did not receive a noise at " + cell + ", though it was on offer for a minute");
        return story.add("a noise at " + cell);
    }

    boolean goesHome() {
        ticks.close();
        return stops();
    }

    boolean stops() {
        return equal(
                "a step after the last tick", Optional.empty(), next("steps to be closed, once ticks was closed"));
    }
}

void main() {
    test("he paces to and fro, and goes home", explored(() -> {
        Watch watch = new Watch(2);
        return watch.walks(1, 2, 1, 0, 1) && watch.goesHome();
    }));
    test("he hears a noise while he waits for a tick", explored(() -> {
        Watch watch = new Watch(5);
        return watch.hears(3) && watch.walks(1) && watch.goesHome();
    }));
    test("he does not pause at the ends, even of the shortest corridor", explored(() -> {
        Watch watch = new Watch(1);
        return watch.walks(1, 0, 1) && watch.goesHome();
    }));
    test("he turns towards a noise", explored(() -> {
        Watch watch = new Watch(5);
        return watch.walks(1, 2, 3)
                && watch.hears(0)
                && watch.walks(2)
                && watch.hears(0)
                && watch.walks(1)
                && watch.hears(4)
                && watch.walks(2)
                && watch.goesHome();
    }));
    test("a noise at his feet does not turn him", explored(() -> {
        Watch watch = new Watch(3);
        return watch.walks(1)
                && watch.hears(1)
                && watch.walks(2, 3, 2)
                && watch.hears(2)
                && watch.walks(1)
                && watch.goesHome();
    }));
    test("he hears while his step waits to be taken", explored(() -> {
        Watch watch = new Watch(5);
        watch.walks(1);
        watch.ticks();
        return watch.hears(5) && watch.hears(0) && watch.reports(2) && watch.walks(1) && watch.goesHome();
    }));
    test("he turns to a noise in the cell that he has just left", explored(() -> {
        Watch watch = new Watch(5);
        watch.walks(1);
        watch.ticks();
        return watch.hears(1) && watch.reports(2) && watch.walks(1) && watch.goesHome();
    }));
    test("no step is lost when nobody is quick to take it", explored(() -> {
        Watch watch = new Watch(5);
        go("clock", () -> {
            for (int tick = 0; tick < 3; tick++) watch.ticks.send("tick");
            watch.ticks.close();
        });
        sleep(Duration.ofHours(1));
        List<Integer> reported = new ArrayList<>();
        while (true) {
            Optional<Integer> step =
                    watch.next("another step or the close of steps, after three ticks and the steps " + reported);
            if (step.isEmpty()) break;
            reported.add(step.get());
        }
        return equal("his steps after three ticks", List.of(1, 2, 3), reported);
    }));
    test("he reports his last step, and still hears, after the ticks have ended", explored(() -> {
        Watch watch = new Watch(5);
        watch.ticks();
        watch.ticks.close();
        return watch.hears(4) && watch.reports(1) && watch.stops();
    }));
    test("he knows a noise at his feet, however far he has walked", once("a corridor from 0 to 200", () -> {
        Watch watch = new Watch(200);
        for (int cell = 1; cell <= 200; cell++) {
            watch.walks(cell);
            watch.hears(cell);
        }
        return watch.walks(199) && watch.hears(199) && watch.walks(198) && watch.goesHome();
    }));
    test("he keeps to the rules through any night", scheduled(25, given -> {
        int last = given.any("last", ints(1, 4));
        List<List<Integer>> night =
                given.any("the noises before each tick", lists(lists(ints(0, last), 0, 2), 0, 10));
        Watch watch = new Watch(last);
        int cell = 0;
        boolean up = true;
        for (List<Integer> noises : night) {
            for (int noise : noises) {
                watch.hears(noise);
                up = noise == cell ? up : noise > cell;
            }
            up = cell == 0 || (up && cell < last);
            cell += up ? 1 : -1;
            watch.walks(cell);
        }
        return watch.goesHome();
    }));
    suite();
}
