import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.Explore.*;

import csp.actor.*;
import minitest.explore.Journal;

static final class Farm {
    final Journal<String> paged = new Journal<>();
    final Actor<String> east = builder("east");
    final Actor<String> west = builder("west");

    static Actor<String> builder(String name) {
        return Actor.spawn(name, (_, _) -> {
            throw new IllegalStateException("the compiler crashed");
        });
    }

    Actor<Exit> pager(List<Actor<?>> builders) {
        return Actor.spawn("pager", new BadNews(builders, builder -> paged.add(builder.toString())));
    }

    boolean hasPaged(String when, String... builders) {
        sleep(Duration.ofSeconds(1));
        return equal("the builders that were paged about, " + when, List.of(builders), paged.entries());
    }

    boolean goesHome(Actor<Exit> pager) {
        east.close("home time");
        west.close("home time");
        sleep(Duration.ofSeconds(1));
        return that(
                pager.isClosed(),
                "The pager should close when it has no builder left to watch, but a second later it was still open.");
    }
}

void main() {
    test("a builder that fails is paged about at once, and the other carries on", explored(() -> {
        Farm farm = new Farm();
        Actor<Exit> pager = farm.pager(List.of(farm.east, farm.west));
        farm.west.send("till");
        return farm.hasPaged("after west failed", "west")
                && that(!farm.east.isClosed(), "West's failure closed east.")
                && that(!pager.isClosed(), "The pager closed while east was still running.")
                && farm.goesHome(pager);
    }));
    test("a builder that closes without failing wakes nobody", explored(() -> {
        Farm farm = new Farm();
        Actor<Exit> pager = farm.pager(List.of(farm.east, farm.west));
        farm.east.close("no failure here");
        farm.hasPaged("after east was closed");
        farm.west.send("till");
        return farm.hasPaged("after east was closed and west failed", "west") && farm.goesHome(pager);
    }));
    test("a builder that failed before the pager started is paged about too", explored(() -> {
        Farm farm = new Farm();
        farm.east.send("till");
        farm.east.join();
        Actor<Exit> pager = farm.pager(List.of(farm.east, farm.west));
        return farm.hasPaged("when east had failed already", "east") && farm.goesHome(pager);
    }));
    test("closing the pager leaves the builders running", explored(() -> {
        Farm farm = new Farm();
        Actor<Exit> pager = farm.pager(List.of(farm.east));
        farm.hasPaged("before anything had happened");
        pager.close("off duty");
        pager.join();
        return that(!farm.east.isClosed(), "Closing the pager closed east.") && farm.goesHome(pager);
    }));
    test("a pager with no builders closes", explored(() -> {
        Farm farm = new Farm();
        return farm.goesHome(farm.pager(List.of()));
    }));
    test("every failure is paged about", once("200 builders of one name, which all fail together", () -> {
        Farm farm = new Farm();
        List<Actor<String>> builders =
                Stream.generate(() -> Farm.builder("builder")).limit(200).toList();
        Actor<Exit> pager = farm.pager(List.copyOf(builders));
        sleep(Duration.ofDays(30));
        builders.forEach(builder -> builder.send("till"));
        sleep(Duration.ofDays(30));
        return farm.goesHome(pager) && equal("the number of pages", 200, farm.paged.size());
    }));
    suite();
}
