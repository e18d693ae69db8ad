import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Explore.*;

void main() {
    test("a page is fetched as soon as a link to it is known", explored(() -> {
        FakeWeb web = new FakeWeb()
                .page("a/home", 1, "b/slow", "c/quick")
                .page("b/slow", 9)
                .page("c/quick", 1, "d/deep")
                .page("d/deep", 1);
        return web.gave(CrawlAgain.crawl(web.perHost(1), "a/home", 1), 10, "a/home", "b/slow", "c/quick", "d/deep")
                && web.began("a/home at 0 s", "b/slow at 1 s", "c/quick at 1 s", "d/deep at 2 s");
    }));
    test("a page is fetched once, however many link to it, and even if it is gone", explored(() -> {
        FakeWeb web = new FakeWeb()
                .page("a/home", 1, "b/left", "c/right", "b/left")
                .page("b/left", 1, "d/both", "e/gone", "a/home")
                .page("c/right", 1, "e/gone", "d/both")
                .page("d/both", 2, "e/gone");
        return web.gave(CrawlAgain.crawl(web.perHost(1), "a/home", 1), 4, "a/home", "b/left", "c/right", "d/both")
                && web.began("a/home at 0 s", "b/left at 1 s", "c/right at 1 s", "d/both at 2 s", "e/gone at 2 s");
    }));
    test("each crawl starts afresh", explored(() -> {
        Web web = new FakeWeb().page("a/home", 1);
        for (int i = 0; i < 2; i++)
            equal(
                    (i == 0
                                    ? ""
                                    : "A first crawl has found a/home. Each crawl must start afresh, with state of its own.\n")
                            + "The pages found by crawl " + (i + 1) + " of a web that has only a/home",
                    Set.of("a/home"),
                    CrawlAgain.crawl(web, "a/home", 1));
        return equal(
                "the pages found by a crawl that starts at a page that is gone",
                Set.of(),
                CrawlAgain.crawl(web, "a/gone", 1));
    }));

    test("a host has no more fetches at once than the limit, and no fewer", explored(() -> {
        FakeWeb web = new FakeWeb()
                .page("a/home", 1, "b/1", "b/2", "b/3")
                .page("b/1", 5)
                .page("b/2", 5)
                .page("b/3", 5);
        Set<String> found = CrawlAgain.crawl(web.perHost(2), "a/home", 2);
        return web.hadAtOnce("b", 2) && web.gave(found, 11, "a/home", "b/1", "b/2", "b/3");
    }));
    test("pages that wait for one host hold up no other", explored(() -> {
        FakeWeb web = new FakeWeb()
                .page("a/home", 1, "b/1", "b/2", "c/1")
                .page("b/1", 5)
                .page("b/2", 5)
                .page("c/1", 10);
        Set<String> found = CrawlAgain.crawl(web.perHost(1), "a/home", 1);
        return web.hadAtOnce("b", 1) && web.gave(found, 11, "a/home", "b/1", "b/2", "c/1");
    }));
    test("a dead link gives its place back", explored(() -> {
        FakeWeb web = new FakeWeb()
                .page("a/home", 1, "a/gone", "a/lost", "a/last")
                .page("a/last", 1);
        Set<String> found = CrawlAgain.crawl(web.perHost(1), "a/home", 1);
        return web.hadAtOnce("a", 1) && web.gave(found, 4, "a/home", "a/last");
    }));

    test("a busy page is tried again after 10 seconds, and then after 20", explored(() -> {
        FakeWeb web = new FakeWeb().busyPage("a/home", 1, 2, "a/next").busyPage("a/next", 1, 1);
        return web.gave(CrawlAgain.crawl(web.perHost(1), "a/home", 1), 45, "a/home", "a/next")
                && web.began(
                        "a/home at 0 s", "a/home at 11 s", "a/home at 32 s", "a/next at 33 s", "a/next at 44 s");
    }));
    test("a page that is busy three times is given up, and the crawl goes on", explored(() -> {
        FakeWeb web = new FakeWeb()
                .page("a/home", 1, "b/busy", "c/slow")
                .busyPage("b/busy", 1, 3)
                .page("c/slow", 40, "b/busy");
        return web.gave(CrawlAgain.crawl(web.perHost(1), "a/home", 1), 41, "a/home", "c/slow")
                && web.began("a/home at 0 s", "b/busy at 1 s", "b/busy at 12 s", "b/busy at 33 s", "c/slow at 1 s");
    }));
    test("a page gives up its place for the pause, and needs one again afterwards", explored(() -> {
        FakeWeb web = new FakeWeb()
                .page("a/home", 1, "b/busy", "c/index")
                .busyPage("b/busy", 1, 1)
                .page("c/index", 3, "b/long")
                .page("b/long", 20);
        return web.gave(CrawlAgain.crawl(web.perHost(1), "a/home", 1), 25, "a/home", "b/busy", "b/long", "c/index")
                && web.began("a/home at 0 s", "b/busy at 1 s", "b/busy at 24 s", "b/long at 4 s", "c/index at 1 s");
    }));
    test("giving up takes no last pause", explored(() -> {
        FakeWeb web = new FakeWeb().busyPage("a/home", 1, 3);
        return web.gave(CrawlAgain.crawl(web.perHost(1), "a/home", 1), 33);
    }));
    test("each crawl keeps to its own limit for a host, not to an earlier crawl's", explored(() -> {
        CrawlAgain.crawl(new FakeWeb().page("a/home", 1), "a/home", 2);
        FakeWeb web =
                new FakeWeb().page("a/home", 1, "a/1", "a/2").page("a/1", 1).page("a/2", 2);
        CrawlAgain.crawl(
                web.noting("An earlier crawl had perHost = 2, but each must keep to its own limit."), "a/home", 1);
        return web.hadAtOnce("a", 1);
    }));
    suite();
}
