import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Explore.*;

import csp.*;
import minitest.explore.Journal;

static final class Network {
    final Chan<AskAgain.Packet> out = Chan.buffered("out", 9);
    final Chan<AskAgain.Packet> in = Chan.buffered("in", 9);
    final Journal<Long> sentAt = new Journal<>();
    final AskAgain client = new AskAgain(out, in);

    // For each packet in turn, after how many milliseconds its replies come.
    Network(int[]... fates) {
        go("network", () -> {
            for (AskAgain.Packet packet : out) {
                int number = sentAt.size();
                sentAt.add(elapsed().toMillis());
                for (int millis : number < fates.length ? fates[number] : new int[0]) {
                    go("reply", () -> {
                        sleep(Duration.ofMillis(millis));
                        in.send(new AskAgain.Packet(packet.id(), packet.text() + "!"));
                    });
                }
            }
        });
    }

    boolean answers(String question, String answer, long millis) {
        return equal(Optional.ofNullable(answer), client.ask(question))
                && equal(
                        "the millisecond at which it returned",
                        millis,
                        elapsed().toMillis());
    }

    boolean sent(Long... millis) {
        out.close();
        return equal("the milliseconds at which packets were sent", List.of(millis), sentAt.entries());
    }
}

static final int[] LOST = {};

void main() {
    test("a lost packet is sent again", explored(() -> {
        Network network = new Network(LOST, new int[] {100});
        return network.answers("a", "a!", 1_100) && network.sent(0L, 1_000L);
    }));
    test("three tries, and no more", explored(() -> {
        Network network = new Network();
        return network.answers("a", null, 3_000) && network.sent(0L, 1_000L, 2_000L);
    }));
    test("a late reply to the first copy will do", explored(() -> {
        Network network = new Network(new int[] {1_500});
        return network.answers("a", "a!", 1_500) && network.sent(0L, 1_000L);
    }));
    test("a doubled reply is not taken for the next question's", explored(() -> {
        Network network = new Network(new int[] {100, 200}, new int[] {500});
        return network.answers("a", "a!", 100) && network.answers("b", "b!", 600) && network.sent(0L, 100L);
    }));
    test("nor does it put off the next try", explored(() -> {
        Network network = new Network(new int[] {100, 900}, LOST, new int[] {50});
        return network.answers("a", "a!", 100)
                && network.answers("b", "b!", 1_150)
                && network.sent(0L, 100L, 1_100L);
    }));
    test("a reply to a question that was given up on is ignored", explored(() -> {
        Network network = new Network(new int[] {3_100}, LOST, LOST, new int[] {500});
        return network.answers("a", null, 3_000)
                && network.answers("b", "b!", 3_500)
                && network.sent(0L, 1_000L, 2_000L, 3_000L);
    }));
    test("so is one to the same question, asked two questions ago", explored(() -> {
        Network network = new Network(new int[] {100, 300}, new int[] {100}, new int[] {500});
        return network.answers("a", "a!", 100)
                && network.answers("b", "b!", 200)
                && network.answers("a", "a!", 700)
                && network.sent(0L, 100L, 200L);
    }));
    suite();
}
