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
        return web.gave(CrawlOnce.crawl(web, "a/home"), 10, "a/home", "b/slow", "c/quick", "d/deep")
                && web.began("a/home at 0 s", "b/slow at 1 s", "c/quick at 1 s", "d/deep at 2 s");
    }));
    test("a page is fetched once, however many link to it, and even if it is gone", explored(() -> {
        FakeWeb web = new FakeWeb()
                .page("a/home", 1, "b/left", "c/right", "b/left")
                .page("b/left", 1, "d/both", "e/gone", "a/home")
                .page("c/right", 1, "e/gone", "d/both")
                .page("d/both", 2, "e/gone");
        return web.gave(CrawlOnce.crawl(web, "a/home"), 4, "a/home", "b/left", "c/right", "d/both")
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
                    CrawlOnce.crawl(web, "a/home"));
        return equal(
                "the pages found by a crawl that starts at a page that is gone",
                Set.of(),
                CrawlOnce.crawl(web, "a/gone"));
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
                        CrawlOnce.crawl(web, "a/home").size())
                && equal("the number of fetches", 1_201, web.fetches())
                && equal(
                        "the whole years taken, with pages of a year each",
                        1L,
                        elapsed().toDays() / 365);
    }));
    suite();
}
