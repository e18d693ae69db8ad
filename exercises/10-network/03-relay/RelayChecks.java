import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.Explore.*;

import csp.*;
import csp.io.*;
import minitest.Scenario;
import minitest.explore.*;

static final class Call {
    final Scenario story = new Scenario();
    final Journal<String> awaited = new Journal<>();
    final Journal<String> returned = new Journal<>();
    final Journal<Connection> stillSpeaking = new Journal<>();
    final Connection.Pair near = Connection.pair();
    final Connection.Pair far = Connection.pair();
    final Connection caller = near.client();
    final Connection server = far.server();

    // As a service would, this hangs up when the relay returns.
    final Proc relay = go("relay", () -> {
        Relay.relay(near.server(), far.client());
        if (!hasHungUpEarly()) returned.add("relay");
        near.server().close();
        far.client().close();
    });

    Call() {
        awaited.add("relay to return");
        // Without this, a wait that never ends would be reported as a deadlock of the check's own.
        runAfter(
                Duration.ofDays(1),
                () -> that(
                        false,
                        story + "The check waited a day in vain for "
                                + awaited.entries().getLast() + "."));
    }

    String name(Connection side) {
        return side.equals(caller) ? "the caller" : "the server";
    }

    boolean passes(Connection from, String line, Connection to) {
        story.did(name(from) + " writes \"" + line + "\"");
        awaited.add("the relay to read that line");
        try {
            from.println(line);
        } catch (ConnectionException closed) {
            that(false, story + "That write failed. " + whyCutOff(from));
        }
        return reads(to, Optional.of(line));
    }

    // Hanging up ends both directions, so relay then returns too, and the return is not what is wrong.
    boolean hasHungUpEarly() {
        if (stillSpeaking.size() == 0 || elapsed().toMinutes() > 0) return false;
        Connection end = stillSpeaking.entries().getFirst().equals(caller) ? near.server() : far.client();
        Proc probe = go("probe", () -> end.readLine().receiveOrEmpty());
        sleep(Duration.ofMillis(1));
        return !probe.isAlive();
    }

    void endsFirst(Connection from, Connection to) {
        stillSpeaking.add(to);
        ends(from, to);
        sleep(Duration.ofMinutes(1));
    }

    String whyCutOff(Connection side) {
        return returned.size() > 0
                ? "relay had already returned, and it may do so only when both directions have ended."
                : "The relay had closed its connection to " + name(side)
                        + " in both directions. When one direction ends, the opposite one must go on.";
    }

    boolean reads(Connection side, Optional<String> expected) {
        awaited.add(name(side) + " to read " + shown(expected)
                + (expected.isEmpty()
                        ? ". When one side ends its stream, the relay must end the stream to the other"
                        : ""));
        Optional<String> read = side.readLine().receiveOrEmpty();
        that(
                read.equals(expected),
                story + "Next " + name(side) + " should read " + shown(expected) + ", but it read " + shown(read)
                        + ".");
        story.did(name(side) + " reads " + shown(read));
        awaited.add("relay to return");
        return true;
    }

    String shown(Optional<String> line) {
        return line.map(text -> "\"" + text + "\"").orElse("the end of the stream");
    }

    boolean outlastsAFlood(Connection talker, Connection slow) {
        List<String> lines = IntStream.range(0, 1_100)
                .mapToObj(n -> n % 100 == 1 ? "" : " line " + n)
                .toList();
        story.did(name(talker) + " writes 1,100 lines, and for a minute " + name(slow) + " reads none");
        Proc flood = go("talker", () -> lines.forEach(talker::println));
        sleep(Duration.ofMinutes(1));
        passes(slow, "wait a moment", talker);
        go("hanging up", () -> {
            flood.join();
            talker.closeOutput();
        });
        awaited.add(name(slow) + " to read all 1,100 lines, and then the end of the stream");
        List<String> heard = new ArrayList<>();
        slow.lines().forEach(heard::add);
        return equal(
                        "of the lines that " + name(talker) + " wrote, those that " + name(slow) + " read",
                        lines,
                        heard)
                && ends(slow, talker);
    }

    boolean ends(Connection from, Connection to) {
        story.did(name(from) + " ends its stream");
        from.closeOutput();
        return reads(to, Optional.empty());
    }
}

void main() {
    test("a question and its answer get through", explored(() -> {
        Call call = new Call();
        call.passes(call.caller, "ping", call.server);
        call.passes(call.server, "pong", call.caller);
        call.caller.closeOutput();
        call.server.closeOutput();
        call.story.did("both sides end their streams");
        return true;
    }));
    test("the server may speak first, and twice", explored(() -> {
        Call call = new Call();
        return call.passes(call.server, "welcome", call.caller)
                && call.passes(call.server, "to the shop", call.caller)
                && call.ends(call.server, call.caller)
                && call.ends(call.caller, call.server);
    }));
    test("a caller who has finished still gets the answer", explored(() -> {
        Call call = new Call();
        call.endsFirst(call.caller, call.server);
        return call.passes(call.server, "42", call.caller) && call.ends(call.server, call.caller);
    }));
    test("a server that has finished still hears the caller", explored(() -> {
        Call call = new Call();
        call.endsFirst(call.server, call.caller);
        return call.passes(call.caller, "thanks", call.server) && call.ends(call.caller, call.server);
    }));
    test("a side that is not reading does not stop the other direction", explored(() -> {
        Call call = new Call();
        call.caller.writeLine("hello");
        call.story.did("the caller writes \"hello\", which the server does not read yet");
        sleep(Duration.ofMinutes(1));
        call.passes(call.server, "welcome", call.caller);
        return call.reads(call.server, Optional.of("hello"))
                && call.ends(call.server, call.caller)
                && call.ends(call.caller, call.server);
    }));
    test(
            "a server that is far behind loses nothing, and can still speak",
            once("1,100 lines from the caller, some empty", () -> {
                Call call = new Call();
                return call.outlastsAFlood(call.caller, call.server);
            }));
    test(
            "a caller who is far behind loses nothing, and can still speak",
            once("1,100 lines from the server, some empty", () -> {
                Call call = new Call();
                return call.outlastsAFlood(call.server, call.caller);
            }));
    suite();
}
