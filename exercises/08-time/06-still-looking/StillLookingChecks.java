import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Explore.*;

import csp.flow.*;
import minitest.explore.Overlap;

void main() {
    test("a quick search gives its result at once", explored(() -> gives(3, 10, "found", "found@3 end@3")));
    test(
            "a slow search shows a sign of life in each period",
            explored(() -> gives(25, 10, "found", "looking@10 looking@20 found@25 end@25")
                    && gives(5, 3, "found", "looking@3 found@5 end@5")));
    test(
            "a result may be empty, or itself be the word looking",
            explored(() -> gives(3, 10, "", "@3 end@3") && gives(3, 10, "looking", "looking@3 end@3")));
    test("a result that comes just as a period ends is not lost", explored(() -> {
        List<String> got = progress(new Overlap(), 10, 10, "found").toList();
        return that(
                got.equals(List.of("found")) || got.equals(List.of("looking", "found")),
                "A search of 10 s with a period of 10 s should give [found] or [looking, found], but gave " + got
                        + ".");
    }));
    test("a consumer that stops early stops the search", explored(() -> {
        Overlap searching = new Overlap();
        progress(searching, 3_600, 10, "found").first();
        String story = "With a search of 1 h and a period of 10 s, a consumer took one value with first(). ";
        return equal(story + "When that returned", Duration.ofSeconds(10), elapsed())
                && equal(story + "The number of searches still running then", 0, searching.current());
    }));
    test("each consumer gets a search of its own", explored(() -> {
        Source<String> progress = progress(new Overlap(), 3, 10, "found");
        sleep(Duration.ofMinutes(1));
        String settings = "With a search of 3 s, and times counted from when ";
        return Timeline.gives(
                        settings + "a consumer starts, a minute after progress was called",
                        progress,
                        "found@3 end@3")
                && Timeline.gives(
                        "A first consumer has read to the end, and each must get a search of its own.\n" + settings
                                + "a second consumer starts",
                        progress,
                        "found@3 end@3");
    }));
    test("a failure of the search reaches the consumer", explored(() -> {
        Supplier<String> broken = () -> {
            sleep(Duration.ofSeconds(15));
            throw new NoSuchElementException("the index is missing");
        };
        return Timeline.failsWith(
                "After 15 s the search threw",
                NoSuchElementException.class,
                StillLooking.progress(broken, Duration.ofSeconds(10)));
    }));
    suite();
}

boolean gives(int seconds, int period, String result, String expected) {
    return Timeline.gives(
            "With a period of " + period + " s, and a search that returns \"" + result + "\" after " + seconds
                    + " s",
            progress(new Overlap(), seconds, period, result),
            expected);
}

Source<String> progress(Overlap searching, int seconds, int period, String result) {
    Supplier<String> search = () -> {
        searching.busyFor(Duration.ofSeconds(seconds));
        return result;
    };
    return StillLooking.progress(search, Duration.ofSeconds(period));
}
