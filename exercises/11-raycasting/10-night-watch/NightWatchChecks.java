import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Explore.*;

import csp.*;

static final class Watch {
    final Chan<String> ticks = Chan.unbuffered("ticks");
    final Chan<Integer> noises = Chan.unbuffered("noises");
    final Chan<Integer> steps = Chan.unbuffered("steps");

    Watch(int last) {
        go("guard", () -> NightWatch.patrol(last, ticks, noises, steps));
    }

    boolean walks(Integer... cells) {
        for (Integer cell : cells) {
            ticks.send("tick");
            equal("his next cell", cell, steps.receive());
        }
        return true;
    }

    boolean hears(int cell) {
        noises.send(cell);
        return true;
    }

    boolean goesHome() {
        ticks.close();
        return equal("a step after the last tick", Optional.empty(), steps.receiveOrEmpty());
    }
}

void main() {
    test("he paces to and fro, and goes home", explored(() -> {
        Watch watch = new Watch(2);
        return watch.walks(1, 2, 1, 0, 1) && watch.goesHome();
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
        watch.ticks.send("tick");
        return watch.hears(5)
                && watch.hears(0)
                && equal("the step he had taken", 2, watch.steps.receive())
                && watch.walks(1)
                && watch.goesHome();
    }));
    test("he turns to a noise in the cell that he has just left", explored(() -> {
        Watch watch = new Watch(5);
        watch.walks(1);
        watch.ticks.send("tick");
        return watch.hears(1)
                && equal("the step he had taken", 2, watch.steps.receive())
                && watch.walks(1)
                && watch.goesHome();
    }));
    test("no step is lost when nobody is quick to take it", explored(() -> {
        Watch watch = new Watch(5);
        go("clock", () -> {
            for (int tick = 0; tick < 3; tick++) watch.ticks.send("tick");
            watch.ticks.close();
        });
        sleep(Duration.ofHours(1));
        List<Integer> reported = new ArrayList<>();
        watch.steps.forEach(reported::add);
        return equal("his steps after three ticks", List.of(1, 2, 3), reported);
    }));
    suite();
}
