import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.Explore.*;

import csp.*;
import minitest.Durations;
import minitest.Scenario;
import minitest.explore.Journal;

static final class Network {
    final Chan<AskAgain.Packet> out = Chan.buffered("out", 9);
    final Chan<AskAgain.Packet> in = Chan.buffered("in", 9);
    final Journal<Long> sentAt = new Journal<>();
    final AskAgain client = new AskAgain(out, in);
    final Scenario events = new Scenario();

    // For each packet in turn, after how many milliseconds its replies come.
    Network(int[]... fates) {
        go("network", () -> {
            for (AskAgain.Packet packet : out) {
                int number = sentAt.size();
                sentAt.add(elapsed().toMillis());
                note("you send " + packet
                        + (number < fates.length && fates[number].length > 0 ? "" : ", which is lost"));
                for (int millis : number < fates.length ? fates[number] : new int[0]) {
                    String sent = Durations.show(elapsed());
                    go("reply", () -> {
                        sleep(Duration.ofMillis(millis));
                        AskAgain.Packet reply = new AskAgain.Packet(packet.id(), packet.text() + "!");
                        note(reply + " comes, for the packet sent at " + sent);
                        in.send(reply);
                    });
                }
            }
        });
    }

    void note(String event) {
        events.did("at " + Durations.show(elapsed()) + ", " + event);
    }

    boolean answers(String question, String answer, long millis) {
        String call = "ask(\"" + question + "\")";
        note(call + " is called");
        Optional<String> result = client.ask(question);
        return equal(events + "What " + call + " gave", Optional.ofNullable(answer), result)
                && equal(
                        events + "When " + call + " returned",
                        Duration.ofMillis(millis),
                        elapsed().truncatedTo(ChronoUnit.MILLIS));
    }

    boolean sent(Long... millis) {
        out.close();
        List<Long> actual = sentAt.entries();
        String given = events.toString();
        for (int n = 0; n < Math.min(millis.length, actual.size()); n++) {
            equal(
                    given + "When your packet number " + (n + 1) + " was sent",
                    Duration.ofMillis(millis[n]),
                    Duration.ofMillis(actual.get(n)));
        }
        return equal(given + "The number of packets sent", millis.length, actual.size());
    }
}

static final int[] LOST = {};

void main() {
    test("a lost packet is sent again", explored(() -> {
        Network network = new Network(LOST, new int[] {100});
        return network.answers("a", "a!", 1_100) && network.sent(0L, 1_000L);
    }));
    test("there are three tries, and no more", explored(() -> {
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
    test("a doubled reply does not put off the next try", explored(() -> {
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
    test("a reply to the same words, asked two questions ago, is ignored", explored(() -> {
        Network network = new Network(new int[] {100, 300}, new int[] {100}, new int[] {500});
        return network.answers("a", "a!", 100)
                && network.answers("b", "b!", 200)
                && network.answers("a", "a!", 700)
                && network.sent(0L, 100L, 200L);
    }));
    test("a reply to the first copy will do during the third try", explored(() -> {
        Network network = new Network(new int[] {2_900});
        return network.answers("a", "a!", 2_900) && network.sent(0L, 1_000L, 2_000L);
    }));
    test(
            "each question gets three tries, however many stale replies come",
            once("a reply that comes seven times", () -> {
                Network network = new Network(
                        LOST, new int[] {100, 300, 500, 700, 1_500, 2_500, 2_700}, LOST, LOST, new int[] {900});
                return network.answers("a", "a!", 1_100)
                        && network.answers("b", "b!", 4_000)
                        && network.sent(0L, 1_000L, 1_100L, 2_100L, 3_100L);
            }));
    test(
            "a reply is never too old to be ignored",
            once("1,100 questions, where an id that is used again gets its old reply first", () -> {
                Chan<AskAgain.Packet> out = Chan.buffered("out", 9);
                Chan<AskAgain.Packet> in = Chan.buffered("in", 9);
                go("network", () -> {
                    Map<Integer, AskAgain.Packet> replies = new HashMap<>();
                    for (AskAgain.Packet packet : out) {
                        AskAgain.Packet reply = new AskAgain.Packet(packet.id(), packet.text() + "!");
                        Optional.ofNullable(replies.put(packet.id(), reply)).ifPresent(in::send);
                        in.send(reply);
                    }
                });
                AskAgain client = new AskAgain(out, in);
                for (int n = 1; n <= 1_100; n++)
                    equal("the reply to question " + n, Optional.of(n + "!"), client.ask("" + n));
                out.close();
                return true;
            }));
    suite();
}
