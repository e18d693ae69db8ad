import static csp.Csp.sleep;
import static minitest.Expect.equal;
import static minitest.explore.Explore.elapsed;

import module java.base;
import minitest.explore.Journal;
import minitest.explore.Overlap;

/**
 * The checks' web. It notes when each fetch begins, and how many each host has at once. It takes no lock, so it hides
 * no race.
 */
final class FakeWeb implements Web {
    private record Page(int seconds, int refusals, List<String> links, Journal<String> tries) {}

    private record Fetch(String address, long second) {
        @Override
        public String toString() {
            return address + " at " + second + " s";
        }
    }

    private static final int MOST_DESCRIBED = 8;

    private final Map<String, Page> pages = new LinkedHashMap<>();
    private final Map<String, Overlap> hosts = new HashMap<>();
    private final Journal<Fetch> begun = new Journal<>();
    private String settings = "";

    FakeWeb page(String address, int seconds, String... links) {
        return busyPage(address, seconds, 0, links);
    }

    /** Its first fetches, as many as {@code refusals}, end in {@link Web.Busy}. */
    FakeWeb busyPage(String address, int seconds, int refusals, String... links) {
        pages.put(address, new Page(seconds, refusals, List.of(links), new Journal<>()));
        hosts.putIfAbsent(Web.hostOf(address), new Overlap());
        for (String link : links) hosts.putIfAbsent(Web.hostOf(link), new Overlap());
        return this;
    }

    @Override
    public List<String> fetch(String address) {
        Page page = pages.get(address);
        boolean busy = page != null && page.refusals() > 0 && page.tries().size() < page.refusals();
        if (busy) page.tries().add(address);
        begun.add(new Fetch(address, elapsed().toSeconds()));
        hosts.getOrDefault(Web.hostOf(address), new Overlap())
                .busyFor(Duration.ofSeconds(page == null ? 1 : page.seconds()));
        if (page == null) throw new Gone();
        if (busy) throw new Busy();
        return page.links();
    }

    /** Each is written as "a/home at 0 s", and a page's fetches are in the order of their times. */
    boolean began(String... fetches) {
        List<Fetch> expected = Stream.of(fetches)
                .map(fetch -> fetch.split(" ", -1))
                .map(words -> new Fetch(words[0], Long.parseLong(words[2])))
                .toList();
        List<Fetch> actual = begun.entries();
        for (String address : Stream.concat(expected.stream(), actual.stream())
                .map(Fetch::address)
                .distinct()
                .toList()) {
            List<Duration> due = times(address, expected);
            List<Duration> came = times(address, actual);
            same("The number of fetches of " + address, due.size(), came.size());
            for (int i = 0; i < due.size(); i++) {
                same(
                        "When " + (due.size() == 1 ? "the fetch" : "fetch " + (i + 1)) + " of " + address + " began",
                        due.get(i),
                        came.get(i));
            }
        }
        return true;
    }

    /** To be called as the crawl returns. */
    boolean gave(Set<String> found, int seconds, String... expected) {
        return same("The pages that crawl returned", new TreeSet<>(List.of(expected)), new TreeSet<>(found))
                && (elapsed().equals(Duration.ofSeconds(seconds)) || fetchedNoneTooOften())
                && same("When crawl returned", Duration.ofSeconds(seconds), elapsed())
                && isLeftInPeace();
    }

    boolean hadAtOnce(String host, int limit) {
        return same(
                "With a limit of " + limit + " for each host, the most fetches from " + host + " at once",
                limit,
                hosts.get(host).peak());
    }

    /** For a failure to show what crawl was told. */
    FakeWeb crawledFor(int seconds) {
        return noting("The crawl has a time limit of " + seconds + " s.");
    }

    FakeWeb perHost(int limit) {
        return noting("perHost is " + limit + ", and a page's host is the part before the slash.");
    }

    /** A sentence for a failure to start with. */
    FakeWeb noting(String sentence) {
        settings += sentence + " ";
        return this;
    }

    int fetches() {
        return begun.size();
    }

    // Fetches too many make a crawl late, and are then the thing to report.
    private boolean fetchedNoneTooOften() {
        List<Fetch> fetches = begun.entries();
        for (Fetch fetch : fetches) {
            Page page = pages.get(fetch.address());
            if (page == null || page.refusals() == 0) {
                same(
                        "The number of fetches of " + fetch.address(),
                        1,
                        times(fetch.address(), fetches).size());
            }
        }
        return true;
    }

    private boolean isLeftInPeace() {
        int fetches = begun.size();
        same(
                "The number of fetches still in progress when crawl returned",
                0,
                hosts.values().stream().mapToInt(Overlap::current).sum());
        sleep(Duration.ofDays(1));
        return same("The number of fetches that began after crawl had returned", 0, begun.size() - fetches);
    }

    private static List<Duration> times(String address, List<Fetch> fetches) {
        return fetches.stream()
                .filter(fetch -> fetch.address().equals(address))
                .map(fetch -> Duration.ofSeconds(fetch.second()))
                .toList();
    }

    private boolean same(String what, Object expected, Object actual) {
        return expected.equals(actual) || equal(story() + what, expected, actual);
    }

    private String story() {
        if (pages.size() > MOST_DESCRIBED) return "";
        StringBuilder story = new StringBuilder(settings + "In this web:\n");
        pages.forEach((address, page) -> story.append("  " + address + " takes " + page.seconds() + " s"
                + (page.refusals() == 0
                        ? ""
                        : ", is busy " + (page.refusals() == 1 ? "once" : page.refusals() + " times"))
                + (page.links().isEmpty() ? "" : ", and links to " + String.join(", ", page.links())) + "\n"));
        pages.values().stream()
                .flatMap(page -> page.links().stream())
                .distinct()
                .filter(link -> !pages.containsKey(link))
                .forEach(link -> story.append("  " + link + " takes 1 s, and is gone\n"));
        String fetches = begun.entries().stream().limit(20).map(Fetch::toString).collect(Collectors.joining(", "));
        return story + (fetches.isEmpty() ? "You fetched nothing.\n" : "You began to fetch " + fetches + ".\n");
    }
}
