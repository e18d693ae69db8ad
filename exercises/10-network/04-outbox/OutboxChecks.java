import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.Explore.*;

import csp.*;
import csp.io.*;
import minitest.Scenario;

static final class Post {
    final Scenario story = new Scenario();
    final Connection.Pair wire = Connection.pair();
    final Iterator<String> screen = wire.client().lines().iterator();
    final Deque<String> unread = new ArrayDeque<>();
    final int room;
    final Outbox outbox;
    int posted;

    Post(int room) {
        this.room = room;
        outbox = new Outbox(wire.server(), room);
        story.did("new Outbox(listener, " + room + ")");
    }

    boolean posts(int count) {
        for (int n = 0; n < count; n++) {
            String line = "line " + ++posted;
            String call = "post(\"" + line + "\")";
            Duration start = elapsed();
            boolean accepted = outbox.post(line);
            Duration waited = elapsed().minus(start);
            if (waited.toMillis() > 0) equal(story + "How long " + call + " took", Duration.ZERO, waited);
            if (accepted ? unread.size() > room : unread.size() < room) {
                equal(
                        story + call + ", with room = " + room + " and " + unread.size() + " unread",
                        !accepted,
                        accepted);
            }
            story.got(call, accepted);
            if (accepted) unread.add(line);
            if (posted % 20 == 0) sleep(Duration.ofSeconds(1));
        }
        return true;
    }

    boolean reads(int count) {
        String last = count == 0 ? "" : List.copyOf(unread).get(count - 1);
        Reminder patience = giveUpOn("the listener to get each line up to \"" + last + "\"");
        for (int n = 0; n < count; n++) {
            that(
                    screen.hasNext(),
                    story + "Your outbox closed the connection before the listener had read \"" + unread.peek()
                            + "\". Only finish may close it, and only once the listener has read all that was accepted.");
            story.expect("the listener's next read", unread.remove(), screen.next());
        }
        patience.stop();
        sleep(Duration.ofSeconds(1));
        return true;
    }

    boolean finishes() {
        Proc finisher = go("finisher", outbox::finish);
        story.did("finish() is called, and an hour passes");
        sleep(Duration.ofHours(1));
        that(
                unread.isEmpty() || finisher.isAlive(),
                story + "finish has returned, but it should wait for the listener, who has " + unread.size()
                        + " still to read.");
        reads(unread.size());
        that(!finisher.isAlive(), story + "finish has not returned, though the listener has read everything.");
        Reminder patience = giveUpOn("the connection to be closed");
        if (screen.hasNext())
            that(
                    false,
                    story + "The listener had read all that post accepted, but then got \"" + screen.next()
                            + "\".");
        patience.stop();
        return true;
    }

    // Without this, a wait that never ends would be reported as a deadlock of the check's own.
    Reminder giveUpOn(String awaited) {
        return runAfter(
                Duration.ofDays(1),
                () -> that(false, story + "The check waited a day in vain for " + awaited + "."));
    }
}

void main() {
    test("post does not wait for the listener", explored(() -> {
        Post post = new Post(3);
        return post.posts(2) && post.reads(2) && post.finishes();
    }));
    test("finish waits for the listener to catch up", explored(() -> {
        Post post = new Post(3);
        return post.posts(3) && post.finishes();
    }));
    test("an outbox with nothing in it finishes", explored(() -> new Post(1).finishes()));
    test("a full outbox refuses a line, and takes more when there is room again", explored(() -> {
        Post post = new Post(1);
        return post.posts(3) && post.reads(post.unread.size()) && post.posts(3) && post.finishes();
    }));
    test("an outbox has the room that it was given", once("room for 1,100 lines", () -> {
        Post post = new Post(1_100);
        return post.posts(1_105) && post.reads(10) && post.posts(15) && post.finishes();
    }));
    suite();
}
