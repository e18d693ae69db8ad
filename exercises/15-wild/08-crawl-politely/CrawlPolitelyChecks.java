import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.Explore.*;

void main() {
    test("a page is fetched as soon as a link to it is known", explored(() -> {
        FakeWeb web = new FakeWeb()
                .page("a/home", 1, "b/slow", "c/quick")
                .page("b/slow", 9)
                .page("c/quick", 1, "d/deep")
                .page("d/deep", 1);
        return web.gave(
                        CrawlPolitely.crawl(web.perHost(1), "a/home", 1),
                        10,
                        "a/home",
                        "b/slow",
                        "c/quick",
                        "d/deep")
                && web.began("a/home at 0 s", "b/slow at 1 s", "c/quick at 1 s", "d/deep at 2 s");
    }));
    test("a page is fetched once, however many link to it, and even if it is gone", explored(() -> {
        FakeWeb web = new FakeWeb()
                .page("a/home", 1, "b/left", "c/right", "b/left")
                .page("b/left", 1, "d/both", "e/gone", "a/home")
                .page("c/right", 1, "e/gone", "d/both")
                .page("d/both", 2, "e/gone");
        return web.gave(
                        CrawlPolitely.crawl(web.perHost(1), "a/home", 1),
                        4,
                        "a/home",
                        "b/left",
                        "c/right",
                        "d/both")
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
                    CrawlPolitely.crawl(web, "a/home", 1));
        return equal(
                "the pages found by a crawl that starts at a page that is gone",
                Set.of(),
                CrawlPolitely.crawl(web, "a/gone", 1));
    }));

    test("a host has no more fetches at once than the limit, and no fewer", explored(() -> {
        FakeWeb web = new FakeWeb()
                .page("a/home", 1, "b/1", "b/2", "b/3")
                .page("b/1", 5)
                .page("b/2", 5)
                .page("b/3", 5);
        Set<String> found = CrawlPolitely.crawl(web.perHost(2), "a/home", 2);
        return web.hadAtOnce("b", 2) && web.gave(found, 11, "a/home", "b/1", "b/2", "b/3");
    }));
    test("pages that wait for one host hold up no other", explored(() -> {
        FakeWeb web = new FakeWeb()
                .page("a/home", 1, "b/1", "b/2", "c/1")
                .page("b/1", 5)
                .page("b/2", 5)
                .page("c/1", 10);
        Set<String> found = CrawlPolitely.crawl(web.perHost(1), "a/home", 1);
        return web.hadAtOnce("b", 1) && web.gave(found, 11, "a/home", "b/1", "b/2", "c/1");
    }));
    test("a dead link gives its place back", explored(() -> {
        FakeWeb web = new FakeWeb()
                .page("a/home", 1, "a/gone", "a/lost", "a/last")
                .page("a/last", 1);
        Set<String> found = CrawlPolitely.crawl(web.perHost(1), "a/home", 1);
        return web.hadAtOnce("a", 1) && web.gave(found, 4, "a/home", "a/last");
    }));
    test("a page may have very many links", once("a page with links to 1,200 hosts", () -> {
        String[] links = IntStream.range(0, 1_200)
                .mapToObj(n -> "host" + n + "/home")
                .toArray(String[]::new);
        FakeWeb web = new FakeWeb().page("a/home", 1, links);
        for (int n = 0; n < links.length; n++) web.page(links[n], 365 * 86_400 + n, "a/home");
        return equal(
                        "the number of pages found",
                        1_201,
                        CrawlPolitely.crawl(web, "a/home", 1).size())
                && equal("the number of fetches", 1_201, web.fetches())
                && equal(
                        "the whole years taken, with pages of a year each",
                        1L,
                        elapsed().toDays() / 365);
    }));
    test("each crawl keeps to its own limit for a host, not to an earlier crawl's", explored(() -> {
        CrawlPolitely.crawl(new FakeWeb().page("a/home", 1), "a/home", 2);
        FakeWeb web =
                new FakeWeb().page("a/home", 1, "a/1", "a/2").page("a/1", 1).page("a/2", 2);
        CrawlPolitely.crawl(
                web.noting("An earlier crawl had perHost = 2, but each must keep to its own limit."), "a/home", 1);
        return web.hadAtOnce("a", 1);
    }));
    suite();
}
