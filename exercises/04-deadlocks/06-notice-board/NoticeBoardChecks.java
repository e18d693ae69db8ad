import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Explore.*;

import csp.*;

void main() {
    test("every reader has a notice by the time post returns", explored(() -> {
        NoticeBoard board = new NoticeBoard();
        List<Chan<String>> readers = List.of(Chan.buffered(1), Chan.buffered(1));
        readers.forEach(board::subscribe);
        board.post("fete");
        return readers.stream().allMatch(reader -> equal(Optional.of("fete"), reader.tryReceive()));
    }));
    test("a reader may sign up a friend between notices", explored(() -> {
        NoticeBoard board = new NoticeBoard();
        Chan<String> reader = Chan.unbuffered();
        board.subscribe(reader);
        go("poster", () -> List.of("fete", "lost cat").forEach(board::post));
        equal("fete", reader.receive());
        board.subscribe(Chan.buffered("friend", 2));
        return equal("lost cat", reader.receive());
    }));
    test("a newcomer does not wait for a slow reader, nor get an old notice", explored(() -> {
        NoticeBoard board = new NoticeBoard();
        Chan<String> slow = Chan.unbuffered();
        Chan<String> newcomer = Chan.buffered(1);
        board.subscribe(slow);
        Proc poster = go("poster", () -> board.post("fete"));
        sleep(Duration.ofHours(1));
        board.subscribe(newcomer);
        slow.receive();
        poster.join();
        return equal("what the newcomer got", Optional.empty(), newcomer.tryReceive());
    }));
    test("two notices can be posted at once", explored(() -> {
        NoticeBoard board = new NoticeBoard();
        Chan<String> reader = Chan.buffered(2);
        board.subscribe(reader);
        run(() -> List.of("fete", "lost cat").forEach(notice -> go("poster", () -> board.post(notice))));
        return equal("notices that the reader got", 2, reader.size());
    }));
    test("a newcomer gets the very next notice", explored(() -> {
        NoticeBoard board = new NoticeBoard();
        Chan<String> slow = Chan.unbuffered();
        Chan<String> newcomer = Chan.buffered(1);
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
        return equal("what the newcomer got", Optional.of("lost cat"), newcomer.tryReceive());
    }));
    suite();
}
