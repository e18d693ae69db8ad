import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.Explore.*;
import static minitest.explore.Inputs.*;

import csp.*;

record Reply(int id, int second) {
    @Override
    public String toString() {
        return "id " + id + " at " + second + " s";
    }
}

void main() {
    test(
            "the right reply is returned as soon as it comes",
            explored(() -> awaits(7, 10, List.of(new Reply(7, 3)))));
    test("with no reply, the answer is empty", explored(() -> awaits(7, 10, List.of())));
    test(
            "replies to other questions are passed over",
            explored(() ->
                    awaits(7, 10, List.of(new Reply(6, 0), new Reply(8, 2), new Reply(7, 4), new Reply(7, 5)))));
    test(
            "a wrong reply does not stretch the limit",
            explored(() -> awaits(7, 10, List.of(new Reply(6, 8), new Reply(7, 12)))));
    test("a limit need not be a whole number of seconds", explored(() -> {
        Chan<RightReply.Packet> in = Chan.unbuffered("in");
        Duration limit = Duration.ofMillis(1_250);
        return equal("with no reply, the result", Optional.empty(), RightReply.await(in, 7, limit))
                && equal(
                        "with a limit of 1.25 s and no reply, when await returned",
                        limit,
                        elapsed().truncatedTo(ChronoUnit.MILLIS));
    }));
    test("any number of wrong replies may come first", once("1,100 wrong replies", () -> {
        List<Reply> replies = new ArrayList<>(Collections.nCopies(1_100, new Reply(999, 1)));
        replies.add(new Reply(1_000, 2));
        return awaits(1_000, 10, replies);
    }));
    test("any replies are dealt with by the same rules", scheduled(25, given -> {
        // The replies come at even seconds and the limit is odd, so that there is never a tie.
        List<Reply> replies = given.any(
                "replies", lists(dice -> new Reply(dice.roll(ints(0, 3)), 2 * dice.roll(ints(0, 9))), 0, 6));
        return awaits(
                given.any("id", ints(0, 3)),
                given.any("limit in seconds", ints(0, 9).map(n -> 2 * n + 1)),
                replies.stream()
                        .sorted(Comparator.comparingInt(Reply::second))
                        .toList());
    }));
    suite();
}

boolean awaits(int id, int limit, List<Reply> replies) {
    Chan<RightReply.Packet> in = Chan.with("in", Buffering.UNBOUNDED);
    go("network", () -> {
        for (Reply reply : replies) {
            sleep(Duration.ofSeconds(reply.second()).minus(elapsed()));
            in.send(new RightReply.Packet(reply.id(), reply.toString()));
        }
    });
    Optional<Reply> right = replies.stream()
            .filter(reply -> reply.id() == id && reply.second() < limit)
            .findFirst();
    String story = "waiting %s s for id %s%s"
            .formatted(limit, id, replies.size() > 9 ? "" : ", with the replies " + replies);
    return equal(
                    story + ", the reply that await gave",
                    right.map(Reply::toString),
                    RightReply.await(in, id, Duration.ofSeconds(limit)))
            && equal(
                    story + ", when await returned",
                    Duration.ofSeconds(right.map(Reply::second).orElse(limit)),
                    elapsed().truncatedTo(ChronoUnit.SECONDS));
}
