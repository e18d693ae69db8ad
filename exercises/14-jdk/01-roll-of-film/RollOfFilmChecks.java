import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.Explore.*;
import static minitest.explore.Inputs.*;

import minitest.explore.Journal;

void main() {
    test("the prints come back in the order of their frames", explored(() -> prints(List.of(3, 1, 1))));
    test("a film takes only as long as its slowest frame", explored(() -> prints(List.of(2, 5, 1)) && takes(5)));
    test("any film is developed in the time of its slowest frame", scheduled(given -> {
        List<Integer> film = given.any("minutes for each frame", lists(ints(0, 4), 0, 7));
        return prints(film) && takes(film.stream().reduce(0, Math::max));
    }));
    test(
            "a very long film is all in the bath at once",
            once("1,500 frames of a day each", () -> prints(Collections.nCopies(1_500, 1_440)) && takes(1_440)));
    test("frames that are alike each go in the bath", explored(() -> {
        Journal<String> bathed = new Journal<>();
        RollOfFilm.develop(List.of("beach", "beach"), frame -> {
            bathed.add(frame);
            return "print of " + frame;
        });
        return equal(
                "of two frames of the beach, those that went in the bath",
                List.of("beach", "beach"),
                bathed.entries());
    }));
    suite();
}

// A frame is named after the minutes that it takes.
boolean prints(List<Integer> film) throws Exception {
    List<String> frames = film.stream().map(minutes -> minutes + " min").toList();
    List<String> prints = RollOfFilm.develop(frames, frame -> {
        sleep(Duration.ofMinutes(Integer.parseInt(frame.replace(" min", ""))));
        return "print of " + frame;
    });
    return equal(
            (film.size() > 9 ? "" : "for frames that take " + film + " minutes, ")
                    + "the prints that develop returned",
            frames.stream().map(frame -> "print of " + frame).toList(),
            prints);
}

boolean takes(int minutes) {
    return equal(
            "with a slowest frame of " + minutes + " min, when develop returned",
            Duration.ofMinutes(minutes),
            elapsed());
}
