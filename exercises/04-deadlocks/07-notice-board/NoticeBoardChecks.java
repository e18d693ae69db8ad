import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.ExpectChan.*;
import static minitest.explore.Explore.*;
import static minitest.explore.Inputs.*;

import csp.*;

void main() {
    test("every reader has a notice by the time post returns", explored(() -> {
        NoticeBoard board = new NoticeBoard();
        List<Chan<String>> readers = List.of(Chan.buffered("Ada's notices", 1), Chan.buffered("Ben's notices", 1));
        readers.forEach(board::subscribe);
        board.post("fete");
        return readers.stream()
                .allMatch(reader -> equal(
                        "what a reader had when post(\"fete\") returned",
                        Optional.of("fete"),
                        reader.tryReceive()));
    }));
    test("a reader may sign up a friend between notices", explored(() -> {
        NoticeBoard board = new NoticeBoard();
        Chan<String> reader = Chan.unbuffered("reader");
        board.subscribe(reader);
        go("poster", () -> List.of("fete", "lost cat").forEach(board::post));
        receives("the first of two notices, for a reader who is ready", "fete", reader);
        board.subscribe(Chan.buffered("friend", 2));
        return receives(
                "the second notice, for a reader who has signed up a friend since the first", "lost cat", reader);
    }));
    test("a newcomer does not wait for a slow reader, nor get an old notice", explored(() -> {
        NoticeBoard board = new NoticeBoard();
        Chan<String> slow = Chan.unbuffered("slow");
        Chan<String> newcomer = Chan.buffered("newcomer", 1);
        board.subscribe(slow);
        Proc poster = go("poster", () -> board.post("fete"));
        sleep(Duration.ofHours(1));
        board.subscribe(newcomer);
        slow.receive();
        poster.join();
        return equal(
                "what the newcomer got, who subscribed an hour after post(\"fete\") was called",
                Optional.empty(),
                newcomer.tryReceive());
    }));
    test("two notices can be posted at once", explored(() -> {
        NoticeBoard board = new NoticeBoard();
        Chan<String> reader = Chan.buffered("reader", 2);
        board.subscribe(reader);
        run(() -> List.of("fete", "lost cat").forEach(notice -> go(notice + " poster", () -> board.post(notice))));
        return equal("notices that the reader got, of two posted at once", 2, reader.size());
    }));
    test("a newcomer gets the very next notice", explored(() -> {
        NoticeBoard board = new NoticeBoard();
        Chan<String> slow = Chan.unbuffered("slow");
        Chan<String> newcomer = Chan.buffered("newcomer", 1);
        board.subscribe(slow);
        go("slow reader", () -> {
            sleep(Duration.ofHours(2));
            slow.receive();
            slow.receive();
        });
        go("poster", () -> board.post("fete"));
        sleep(Duration.ofHours(1));
        board.subscribe(newcomer);
        board.post("lost cat");
        return equal(
                "what the newcomer got, who subscribed between the calls post(\"fete\") and post(\"lost cat\")",
                Optional.of("lost cat"),
                newcomer.tryReceive());
    }));
    test("two readers may subscribe at once", explored(() -> {
        NoticeBoard board = new NoticeBoard();
        Chan<String> ada = Chan.buffered("Ada's notices", 1);
        Chan<String> ben = Chan.buffered("Ben's notices", 1);
        run(() -> {
            go("Ada", () -> board.subscribe(ada));
            go("Ben", () -> board.subscribe(ben));
        });
        board.post("fete");
        String story = "after Ada and Ben subscribed at once and one notice was posted, notices that ";
        return equal(story + "Ada got", 1, ada.size()) && equal(story + "Ben got", 1, ben.size());
    }));
    test("a newcomer gets no notice that was posted earlier, even one stuck behind another", explored(() -> {
        NoticeBoard board = new NoticeBoard();
        Chan<String> slow = Chan.unbuffered("slow");
        Chan<String> newcomer = Chan.buffered("newcomer", 2);
        board.subscribe(slow);
        List<Proc> posters = Stream.of("fete", "lost cat")
                .map(notice -> go(notice + " poster", () -> board.post(notice)))
                .toList();
        sleep(Duration.ofHours(1));
        that(posters.stream().allMatch(Proc::isAlive), "post returned before the slow reader had its notice.");
        board.subscribe(newcomer);
        slow.receive();
        slow.receive();
        posters.forEach(Proc::join);
        return equal(
                "what the newcomer got, who subscribed an hour after both calls of post",
                Optional.empty(),
                newcomer.tryReceive());
    }));
    test(
            "each reader gets just the notices that follow its subscribing",
            scheduled(
                    25,
                    given -> follows(given.any("events", lists(oneOf("subscribe", "fete", "lost cat"), 0, 10)))));
    test(
            "a whole town can subscribe",
            once(
                    "1,100 readers",
                    () -> follows(Stream.concat(Collections.nCopies(1_100, "subscribe").stream(), Stream.of("fete"))
                            .toList())));
    suite();
}

// Each event is either a new reader or a notice.
boolean follows(List<String> events) {
    record Reader(int event, int noticesMissed, Chan<String> notices) {}
    NoticeBoard board = new NoticeBoard();
    List<Reader> readers = new ArrayList<>();
    List<String> posted = new ArrayList<>();
    for (int i = 0; i < events.size(); i++) {
        if (events.get(i).equals("subscribe")) {
            readers.add(new Reader(i + 1, posted.size(), Chan.buffered("reader " + (readers.size() + 1), 20)));
            board.subscribe(readers.getLast().notices());
        } else {
            posted.add(events.get(i));
            board.post(events.get(i));
        }
    }
    for (Reader reader : readers) {
        reader.notices().close();
        List<String> got = new ArrayList<>();
        reader.notices().forEach(got::add);
        equal(
                "the notices of the reader who subscribed as event number " + reader.event(),
                posted.subList(reader.noticesMissed(), posted.size()),
                got);
    }
    return true;
}
