import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.Explore.*;
import static minitest.explore.Inputs.*;

import minitest.explore.Journal;

void main() {
    test(
            "a buffer lets sends through until it is full",
            explored(() -> behaves(1, List.of("send", "send", "receive", "receive"))));
    test(
            "with no buffer, a send and a receive wait for each other",
            explored(() -> behaves(0, List.of("send", "receive", "receive", "send"))));
    test(
            "waiting senders are served in order",
            explored(() -> behaves(1, List.of("send", "send", "send", "receive", "receive", "receive"))));
    test(
            "closing wakes every waiting receiver",
            explored(() -> behaves(1, List.of("receive", "receive", "close"))));
    test(
            "a closed channel gives up its buffer, and turns senders away",
            explored(() -> behaves(1, List.of("send", "send", "close", "receive", "send", "receive"))));
    test("a send that races with a close is true just if its value arrives", explored(() -> {
        OwnChannel channel = new OwnChannel(0);
        boolean[] sent = {false};
        Journal<String> received = new Journal<>();
        run(() -> {
            go("sender", () -> sent[0] = channel.send("a"));
            go("receiver", () -> channel.receive().ifPresent(received::add));
            channel.close();
        });
        return equal(
                "With a capacity of 0, send(\"a\"), receive() and close() came at once, and send gave " + sent[0]
                        + ". The values received",
                sent[0] ? List.of("a") : List.of(),
                received.entries());
    }));
    test(
            "any calls on any channel keep the rules",
            scheduled(
                    60,
                    given -> behaves(
                            given.any("capacity", ints(0, 3)),
                            given.any(
                                    "calls",
                                    lists(oneOf("send", "receive", "send", "receive", "send", "close"), 0, 10)))));
    test("two senders at once reach two waiting receivers", explored(() -> {
        OwnChannel channel = new OwnChannel(0);
        Journal<String> received = new Journal<>();
        run(() -> {
            for (int i = 0; i < 2; i++)
                go("receiver", () -> channel.receive().ifPresent(received::add));
            sleep(Duration.ofMinutes(1));
            for (String value : List.of("a", "b")) go("sender", () -> channel.send(value));
        });
        return equal(
                "With a capacity of 0, two processes wait in receive(), "
                        + "and then \"a\" and \"b\" are sent at once. The values received, sorted",
                List.of("a", "b"),
                received.entries().stream().sorted().toList());
    }));
    test("a send that a close has refused stays refused, whatever happens before it wakes", explored(() -> {
        OwnChannel channel = new OwnChannel(1);
        channel.send("a");
        String given =
                "With a capacity of 1 and \"a\" in the buffer, send(\"b\") waits, and then close() is called. ";
        go("sender", () -> equal(given + "What that send gave", false, channel.send("b")));
        sleep(Duration.ofMinutes(1));
        channel.close();
        equal(given + "The first receive() after that", Optional.of("a"), channel.receive());
        channel.close();
        return equal(given + "The second receive() after that", Optional.empty(), channel.receive());
    }));
    suite();
}

// The calls come a minute apart, from minute 1, and then a close.
boolean behaves(int capacity, List<String> calls) {
    OwnChannel yours = new OwnChannel(capacity);
    List<String> all = Stream.concat(calls.stream(), Stream.of("close")).toList();
    Journal<Return> returned = new Journal<>();
    List<String> shown = new ArrayList<>();
    for (String call : all) {
        sleep(Duration.ofMinutes(1));
        String value = valueAt(shown.size() + 1);
        shown.add(call.equals("send") ? "send(\"" + value + "\")" : call + "()");
        if (call.equals("close")) yours.close();
        else
            go(call.equals("send") ? "sender" : "receiver", () -> {
                String what = call.equals("send") ? sent(value, yours.send(value)) : got(yours.receive());
                returned.add(new Return(what, elapsed().toMinutes()));
            });
    }
    sleep(Duration.ofMinutes(1));
    return same(
            "With a capacity of " + capacity + ", and a process for each call",
            shown,
            expected(capacity, all),
            returned.entries());
}

List<Return> expected(int capacity, List<String> calls) {
    List<Return> returned = new ArrayList<>();
    List<String> values = new ArrayList<>();
    int receivers = 0;
    boolean closed = false;
    for (int minute = 1; minute <= calls.size(); minute++) {
        String call = calls.get(minute - 1);
        String value = valueAt(minute);
        if (call.equals("receive")) receivers++;
        if (call.equals("send")) {
            if (!closed) values.add(value);
            if (closed || values.size() <= capacity) returned.add(new Return(sent(value, !closed), minute));
        }
        if (receivers > 0 && !values.isEmpty()) {
            if (values.size() > capacity) returned.add(new Return(sent(values.get(capacity), true), minute));
            returned.add(new Return(got(Optional.of(values.removeFirst())), minute));
            receivers--;
        }
        closed |= call.equals("close");
        while (closed && values.size() > capacity)
            returned.add(new Return(sent(values.removeLast(), false), minute));
        for (; closed && receivers > 0; receivers--) returned.add(new Return(got(Optional.empty()), minute));
    }
    return returned;
}

String valueAt(int minute) {
    return Character.toString('a' + minute - 1);
}

String sent(String value, boolean through) {
    return "send(\"" + value + "\") gave " + through;
}

String got(Optional<String> value) {
    return "receive() gave " + value.map(text -> "\"" + text + "\"").orElse("empty");
}

record Return(String what, long minute) {}

// A failure shows each call beside what returned in that minute, and then the first thing that is amiss.
boolean same(String setting, List<String> calls, List<Return> expected, List<Return> actual) {
    List<Return> extra = new ArrayList<>(actual);
    List<Return> missing = new ArrayList<>(expected);
    missing.removeIf(extra::remove);
    if (missing.isEmpty() && extra.isEmpty()) return true;
    StringBuilder table = new StringBuilder(setting + ":\n  time    call             what happened then\n");
    for (int minute = 1; minute <= calls.size(); minute++) {
        table.append(
                "  %-7s %-16s %s\n".formatted(minute + " min", calls.get(minute - 1), happened(actual, minute)));
    }
    Return first = Stream.concat(missing.stream(), extra.stream())
            .min(Comparator.comparingLong(Return::minute))
            .orElseThrow();
    boolean isLate = missing.contains(first);
    List<Return> others = isLate ? extra : missing;
    Optional<Return> moved =
            others.stream().filter(one -> one.what().equals(first.what())).findFirst();
    if (moved.isPresent() && others.stream().noneMatch(one -> one.minute() == first.minute())) {
        Duration sooner = Duration.ofMinutes(first.minute());
        Duration later = Duration.ofMinutes(moved.get().minute());
        equal(table + "When " + first.what(), isLate ? sooner : later, isLate ? later : sooner);
    }
    return that(
            false,
            table + "At " + first.minute() + " min it should have been: " + happened(expected, first.minute())
                    + ".");
}

String happened(List<Return> returns, long minute) {
    List<String> then = returns.stream()
            .filter(one -> one.minute() == minute)
            .map(Return::what)
            .sorted()
            .toList();
    return then.isEmpty() ? "no send or receive returned" : String.join("; ", then);
}
