import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.Explore.*;

import csp.actor.*;
import minitest.Scenario;

static final class Farm {
    final Scenario story = new Scenario();
    final Actor<Directory.Message> directory = Actor.spawn("directory", new Directory());
    final Actor<String> old = Actor.spawn("old", (_, _) -> {});
    final Actor<String> fresh = Actor.spawn("fresh", (_, _) -> {});

    boolean register(String name, Actor<?> actor) {
        story.did("Register(\"" + name + "\", " + name(actor) + ")");
        return directory.send(new Directory.Register(name, actor))
                || that(
                        false,
                        story + "The directory had closed, though nobody closed it, so that message was refused.");
    }

    String name(Actor<?> actor) {
        return actor.toString().equals("old") && !actor.equals(old)
                ? "a second actor called old"
                : actor.toString();
    }

    boolean closes(Actor<?> actor) {
        actor.close("gone");
        sleep(Duration.ofSeconds(1));
        story.did(name(actor) + " closes, and a second passes");
        return true;
    }

    boolean finds(String name, Actor<?> expected) {
        return story.expect(
                "Lookup(\"" + name + "\")",
                Optional.ofNullable(expected),
                directory.<Optional<Actor<?>>>ask(reply -> new Directory.Lookup(name, reply)));
    }

    boolean shutsDown() {
        closes(directory);
        return that(
                        !fresh.isClosed(),
                        story
                                + "That closed the actor fresh too. Closing the directory must leave the actors in it running.")
                && closes(old)
                && closes(fresh);
    }
}

void main() {
    test("a name finds its actor", explored(() -> {
        Farm farm = new Farm();
        return farm.register("cache", farm.fresh)
                && farm.finds("cache", farm.fresh)
                && farm.finds("till", null)
                && farm.shutsDown();
    }));
    test("an actor that closes is forgotten", explored(() -> {
        Farm farm = new Farm();
        return farm.register("cache", farm.old)
                && farm.closes(farm.old)
                && farm.finds("cache", null)
                && farm.shutsDown();
    }));
    test("an actor that took over a name is not forgotten with the one that had it", explored(() -> {
        Farm farm = new Farm();
        return farm.register("cache", farm.old)
                && farm.register("cache", farm.fresh)
                && farm.closes(farm.old)
                && farm.finds("cache", farm.fresh)
                && farm.shutsDown();
    }));
    test("an actor is forgotten under all its names", explored(() -> {
        Farm farm = new Farm();
        return farm.register("cache", farm.old)
                && farm.register("store", farm.old)
                && farm.finds("store", farm.old)
                && farm.closes(farm.old)
                && farm.finds("cache", null)
                && farm.finds("store", null)
                && farm.shutsDown();
    }));
    test("an actor that has lost one name is still forgotten under the other", explored(() -> {
        Farm farm = new Farm();
        return farm.register("cache", farm.old)
                && farm.register("store", farm.old)
                && farm.register("cache", farm.fresh)
                && farm.closes(farm.old)
                && farm.finds("store", null)
                && farm.shutsDown();
    }));
    test("an actor that fails is forgotten", explored(() -> {
        Farm farm = new Farm();
        Actor<String> frail = Actor.spawn("frail", (_, _) -> {
            throw new ArithmeticException("it broke");
        });
        farm.register("cache", frail);
        farm.finds("cache", frail);
        frail.send("work");
        farm.story.did("frail throws, and a second passes");
        sleep(Duration.ofSeconds(1));
        return farm.finds("cache", null) && farm.shutsDown();
    }));
    test("an actor that had closed before it was registered is forgotten", scheduled(10, _ -> {
        Farm farm = new Farm();
        farm.closes(farm.old);
        farm.register("cache", farm.old);
        sleep(Duration.ofSeconds(1));
        farm.story.did("a second passes");
        return farm.finds("cache", null) && farm.shutsDown();
    }));
    test("a name can be taken over while the notice is on its way", explored(() -> {
        Farm farm = new Farm();
        farm.register("cache", farm.old);
        farm.old.close("gone");
        farm.story.did("old closes");
        farm.register("cache", farm.fresh);
        sleep(Duration.ofSeconds(1));
        farm.story.did("a second passes");
        return farm.finds("cache", farm.fresh) && farm.shutsDown();
    }));
    test("only the actor that closed is forgotten", scheduled(10, _ -> {
        Farm farm = new Farm();
        Actor<String> namesake = Actor.spawn("old", (_, _) -> {});
        return farm.register("cache", farm.old)
                && farm.register("store", namesake)
                && farm.closes(farm.old)
                && farm.finds("store", namesake)
                && farm.closes(namesake)
                && farm.finds("store", null)
                && farm.shutsDown();
    }));
    suite();
}
