import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Explore.*;

import minitest.explore.Journal;

void main() {
    test("a visitor who is at the door already hears the tune", explored(() -> {
        Journal<List<String>> played = new Journal<>();
        run(() -> new DoorChime(
                DING_DONG, played::add, bell -> go("visitor", bell).join()));
        return equal(
                "when the bell is pressed once, as soon as the constructor hands it out, the tunes played",
                List.of(DING_DONG),
                played.entries());
    }));
    test("a press during a change plays one tune or the other", explored(() -> {
        Journal<List<String>> played = new Journal<>();
        run(() -> new DoorChime(DING_DONG, tune -> played.add(List.copyOf(tune)), bell -> go("visitor", bell))
                .setTune(new ArrayList<>(SCALE)));
        List<List<String>> tunes = played.entries();
        return that(
                tunes.equals(List.of(DING_DONG)) || tunes.equals(List.of(SCALE)),
                "One press during setTune should play the old tune " + DING_DONG + " or the new one " + SCALE
                        + ", but the tunes played were " + tunes + ".");
    }));
    test("changing a list afterwards does not change the tune", explored(() -> {
        Journal<List<String>> played = new Journal<>();
        List<Runnable> bell = new ArrayList<>();
        List<String> first = new ArrayList<>(DING_DONG);
        List<String> second = new ArrayList<>(SCALE);
        DoorChime chime = new DoorChime(first, tune -> played.add(List.copyOf(tune)), bell::add);
        first.clear();
        bell.forEach(Runnable::run);
        chime.setTune(second);
        second.clear();
        bell.forEach(Runnable::run);
        return equal(
                "with each list cleared after it was handed in, the tunes played",
                List.of(DING_DONG, SCALE),
                played.entries());
    }));
    test("nobody waits for the speaker, and a tune that is playing stays whole", explored(() -> {
        Journal<List<String>> played = new Journal<>();
        run(() -> {
            DoorChime chime = new DoorChime(
                    DING_DONG,
                    tune -> {
                        sleep(Duration.ofSeconds(5));
                        played.add(List.copyOf(tune));
                    },
                    bell -> List.of("Ada", "Ben").forEach(visitor -> go(visitor, bell)));
            sleep(Duration.ofSeconds(1));
            chime.setTune(SCALE);
            equal(
                    "with two presses of 5 s under way, when a setTune at 1 s returned",
                    Duration.ofSeconds(1),
                    elapsed());
        });
        return equal("when two presses of 5 s, made together, were over", Duration.ofSeconds(5), elapsed())
                && equal(
                        "the tunes played by two presses that began before setTune",
                        List.of(DING_DONG, DING_DONG),
                        played.entries());
    }));
    suite();
}

static final List<String> DING_DONG = List.of("ding", "dong");
static final List<String> SCALE = List.of("do", "re", "mi");
