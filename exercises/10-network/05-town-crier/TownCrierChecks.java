import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.Explore.*;

import csp.*;
import csp.io.*;
import minitest.Scenario;
import minitest.explore.*;

// The keen listener reads each line as it comes. The others are listed on either side of it.
static final class Square {
    final Scenario story = new Scenario();
    final Journal<String> awaited = new Journal<>();
    final Chan<String> news = Chan.unbuffered("news");
    final Connection.Pair other = Connection.pair();
    final Connection.Pair keen = Connection.pair();
    final Iterator<String> keenScreen = keen.client().lines().iterator();
    final Iterator<String> otherScreen = other.client().lines().iterator();
    final Proc crier;
    int cried;
    int otherRead;

    Square(Connection... more) {
        List<Connection> listeners = Stream.concat(Stream.of(other.server(), keen.server()), Stream.of(more))
                .toList();
        crier = go("crier", () -> TownCrier.cry(news, listeners));
        story.did("cry is given a slow listener, and a keen one who reads each line at once");
        // Without this, a wait that never ends would be reported as a deadlock of the check's own.
        runAfter(
                Duration.ofDays(1),
                () -> that(
                        false,
                        story + "The check waited a day in vain for "
                                + awaited.entries().getLast() + "."));
    }

    boolean cries(int count) {
        for (int n = 0; n < count; n++) {
            String line = "line " + cried++;
            Duration start = elapsed();
            awaited.add("cry to receive \"" + line + "\" from news");
            news.send(line);
            story.did("\"" + line + "\" is sent on news");
            awaited.add("\"" + line + "\" to reach the keen listener");
            if (!keenScreen.hasNext())
                that(false, story + "The keen listener was disconnected, though it had read every earlier line.");
            String read = keenScreen.next();
            if (!read.equals(line)) equal(story + "The keen listener's next line", line, read);
            Duration waited = elapsed().minus(start);
            if (!waited.isZero())
                equal(story + "How long the keen listener waited for that line", Duration.ZERO, waited);
            sleep(Duration.ofSeconds(1));
        }
        return true;
    }

    boolean otherReads(int count) {
        for (int n = 0; n < count; n++) {
            awaited.add("\"line " + otherRead + "\" to reach the slow listener");
            that(
                    otherScreen.hasNext(),
                    story + "The slow listener was disconnected, though it was only " + (cried - otherRead)
                            + " behind.");
            story.expect("the slow listener's next read", "line " + otherRead++, otherScreen.next());
        }
        sleep(Duration.ofSeconds(1));
        return true;
    }

    void otherHangsUp() {
        other.client().disconnect();
        story.did("the slow listener hangs up");
    }

    boolean otherIsCutOff() {
        awaited.add("the slow listener, who is " + (cried - otherRead) + " lines behind, to be disconnected");
        return that(
                !otherScreen.hasNext(),
                story + "The slow listener is " + (cried - otherRead)
                        + " lines behind. It should have been disconnected, but it can still read.");
    }

    boolean newsEnds() {
        news.close();
        story.did("news is closed, and an hour passes");
        sleep(Duration.ofHours(1));
        return true;
    }

    boolean ends() {
        awaited.add("the listeners' connections to be closed");
        that(
                !otherScreen.hasNext() && !keenScreen.hasNext(),
                story + "A listener got a line after the last of the news.");
        awaited.add("cry to return");
        crier.join();
        awaited.add("every process that cry started to end");
        return true;
    }
}

void main() {
    test("a listener who is three behind holds nobody up, and misses nothing", explored(() -> {
        Square square = new Square();
        return square.cries(3)
                && square.newsEnds()
                && that(
                        square.crier.isAlive(),
                        square.story + "cry has returned, but it should wait for the slow listener, "
                                + "who has 3 lines still to read.")
                && square.otherReads(3)
                && square.ends();
    }));
    test("a listener who hangs up disturbs nobody", explored(() -> {
        Square square = new Square();
        square.otherHangsUp();
        return square.cries(2) && square.newsEnds() && square.ends();
    }));
    test("a listener who never reads is cut off", explored(() -> {
        Square square = new Square();
        return square.cries(10) && square.otherIsCutOff() && square.newsEnds() && square.ends();
    }));
    test("a listener may hang up while it is catching up", explored(() -> {
        Square square = new Square();
        square.cries(2);
        square.newsEnds();
        square.otherHangsUp();
        return square.ends();
    }));
    test("with no news, the listeners are closed", explored(() -> {
        Square square = new Square();
        return square.newsEnds() && square.ends();
    }));
    test(
            "a listener is judged by how far behind it is now",
            once("a listener who stays three behind for 30 lines, and then stops reading", () -> {
                Square square = new Square();
                square.cries(3);
                for (int n = 0; n < 27; n++) {
                    square.otherReads(1);
                    square.cries(1);
                }
                return square.cries(7) && square.otherIsCutOff() && square.newsEnds() && square.ends();
            }));
    test(
            "the news goes on long after listeners have been lost",
            once("1,100 lines, two listeners who never read and one who has hung up", () -> {
                Connection.Pair deaf = Connection.pair();
                Connection.Pair gone = Connection.pair();
                gone.client().disconnect();
                Square square = new Square(deaf.server(), gone.server());
                return square.cries(10)
                        && square.otherIsCutOff()
                        && that(
                                !deaf.client().lines().iterator().hasNext(),
                                "Only one of two listeners who were 10 behind was disconnected.")
                        && square.cries(1_090)
                        && square.newsEnds()
                        && square.ends();
            }));
    suite();
}
