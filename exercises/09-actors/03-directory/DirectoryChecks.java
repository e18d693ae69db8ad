import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Explore.*;

import csp.actor.*;

static final class Farm {
    final Actor<Directory.Message> directory = Actor.spawn("directory", new Directory());
    final Actor<String> old = Actor.spawn("old", (_, _) -> {});
    final Actor<String> fresh = Actor.spawn("fresh", (_, _) -> {});

    boolean register(String name, Actor<?> actor) {
        return directory.send(new Directory.Register(name, actor));
    }

    boolean closes(Actor<?> actor) {
        actor.close("gone");
        sleep(Duration.ofSeconds(1));
        return true;
    }

    boolean finds(String name, Actor<?> expected) {
        return equal(
                "looking up " + name,
                Optional.ofNullable(expected),
                directory.<Optional<Actor<?>>>ask(reply -> new Directory.Lookup(name, reply)));
    }

    boolean shutsDown() {
        closes(directory);
        return that(!fresh.isClosed(), "closing the directory closed an actor that was in it")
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
    test("its successor is not", explored(() -> {
        Farm farm = new Farm();
        return farm.register("cache", farm.old)
                && farm.register("cache", farm.fresh)
                && farm.closes(farm.old)
                && farm.finds("cache", farm.fresh)
                && farm.shutsDown();
    }));
    test("it is forgotten under all its names", explored(() -> {
        Farm farm = new Farm();
        return farm.register("cache", farm.old)
                && farm.register("store", farm.old)
                && farm.finds("store", farm.old)
                && farm.closes(farm.old)
                && farm.finds("cache", null)
                && farm.finds("store", null)
                && farm.shutsDown();
    }));
    test("even if it has lost one of them", explored(() -> {
        Farm farm = new Farm();
        return farm.register("cache", farm.old)
                && farm.register("store", farm.old)
                && farm.register("cache", farm.fresh)
                && farm.closes(farm.old)
                && farm.finds("store", null)
                && farm.shutsDown();
    }));
    test("an actor that fails is forgotten too", explored(() -> {
        Farm farm = new Farm();
        Actor<String> frail = Actor.spawn("frail", (_, _) -> {
            throw new ArithmeticException("it broke");
        });
        farm.register("cache", frail);
        farm.finds("cache", frail);
        frail.send("work");
        sleep(Duration.ofSeconds(1));
        return farm.finds("cache", null) && farm.shutsDown();
    }));
    suite();
}
