import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Explore.*;

import csp.*;
import minitest.explore.Journal;
import minitest.explore.Overlap;

void main() {
    test("the operator's answer is returned as soon as it comes", explored(() -> {
        String answer = HoldMusic.whileWaiting(music(new Overlap()), this::operator);
        return equal("the answer", "Hello", answer)
                && equal("the wait for an operator who takes 5 minutes", Duration.ofMinutes(5), elapsed());
    }));
    test("the music plays while the caller waits, call after call", explored(() -> {
        Overlap playing = new Overlap();
        for (int call = 1; call <= 2; call++) {
            Journal<Integer> heard = new Journal<>();
            HoldMusic.whileWaiting(music(playing), () -> {
                sleep(Duration.ofSeconds(1));
                heard.add(playing.current());
                sleep(Duration.ofDays(1));
                heard.add(playing.current());
                return "Hello";
            });
            equal("times that the operator was asked in call " + call, 1, heard.size() / 2);
            equal(
                    "tunes playing a second into call " + call,
                    1,
                    heard.entries().getFirst());
            equal(
                    "tunes playing a day into call " + call,
                    1,
                    heard.entries().getLast());
        }
        return true;
    }));
    test("the music has stopped by the time that the answer is returned", explored(() -> {
        Overlap playing = new Overlap();
        HoldMusic.whileWaiting(music(playing), this::operator);
        return equal("tunes still playing when whileWaiting returned", 0, playing.current());
    }));
    test("an operator who answers at once leaves no music behind", explored(() -> {
        Overlap playing = new Overlap();
        return equal("the answer", "", HoldMusic.whileWaiting(music(playing), () -> ""))
                && equal("tunes still playing when whileWaiting returned", 0, playing.current());
    }));
    test("the music also stops when the operator throws", explored(() -> {
        Overlap playing = new Overlap();
        Supplier<String> cutOff = () -> {
            throw new NoSuchElementException(operator() + ", we are closed");
        };
        return raises(
                        "whileWaiting, when the operator throws",
                        NoSuchElementException.class,
                        () -> HoldMusic.whileWaiting(music(playing), cutOff))
                && equal("tunes still playing when whileWaiting threw", 0, playing.current());
    }));
    test("the music also stops when what the operator throws is an Error", explored(() -> {
        Overlap playing = new Overlap();
        Error fault = new InternalError("the switchboard is on fire");
        Throwable caught = null;
        try {
            HoldMusic.whileWaiting(music(playing), () -> {
                operator();
                throw fault;
            });
        } catch (InternalError | ProcessFailedException thrown) {
            caught = thrown;
        }
        return equal("what whileWaiting threw, when the operator threw an Error", fault, caught)
                && equal("tunes still playing when whileWaiting threw", 0, playing.current());
    }));
    suite();
}

String operator() {
    sleep(Duration.ofMinutes(5));
    return "Hello";
}

Runnable music(Overlap playing) {
    return () -> {
        playing.begin();
        try {
            Chan.unbuffered("the end of the tune").receive();
        } finally {
            // A step, at which the explorer can let the caller go first.
            Chan.buffered("loudspeaker", 1).trySend("click");
            playing.end();
        }
    };
}
