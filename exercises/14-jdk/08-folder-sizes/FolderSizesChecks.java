import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.Explore.*;
import static minitest.explore.Inputs.*;

import minitest.explore.Journal;

void main() {
    test("a folder with nothing below it is measured", explored(() -> adds(List.of(), 1)));
    test("a tree may be deeper than the pool is large", explored(() -> adds(List.of(0, 1), 1)));
    test("every worker is kept busy", explored(() -> adds(List.of(0, 1, 0), 2)));
    test(
            "any tree is added up on any pool",
            scheduled(given -> adds(
                    given.any("the parent of each further folder", lists(ints(0, 5), 0, 9)),
                    given.any("workers", ints(1, 4)))));
    test("folders that are alike all count", explored(() -> {
        Supplier<FolderSizes.Folder> src = () -> new FolderSizes.Folder("src", List.of());
        FolderSizes.Folder app = new FolderSizes.Folder("app", List.of(src.get()));
        FolderSizes.Folder root = new FolderSizes.Folder("home", List.of(app, src.get()));
        try (ExecutorService pool = Executors.newFixedThreadPool(1)) {
            return equal(
                    "the total of home, home/src, home/app and home/app/src, at 1 byte each",
                    4L,
                    FolderSizes.total(root, pool, _ -> 1));
        }
    }));
    suite();
}

// Folder 0 is the root, and each further one hangs under an earlier. Each has 3 GB, and takes a minute.
boolean adds(List<Integer> parents, int workers) throws Exception {
    FolderSizes.Folder root = folder(0, parents);
    Journal<String> measured = new Journal<>();
    Journal<String> byCaller = new Journal<>();
    Thread caller = Thread.currentThread();
    int folders = parents.size() + 1;
    try (ExecutorService pool = Executors.newFixedThreadPool(workers)) {
        long total = FolderSizes.total(root, pool, folder -> {
            measured.add(folder.name());
            if (Thread.currentThread().equals(caller)) byCaller.add(folder.name());
            sleep(Duration.ofMinutes(1));
            return 3_000_000_000L;
        });
        String given = "With a pool of " + workers
                + ", and these folders of 3000000000 bytes that each take 1 min to measure:\n" + tree(root, "  ");
        return that(
                        byCaller.size() == 0,
                        given + "Every folder should be measured on the pool, but total's caller measured "
                                + byCaller.entries() + ".")
                && equal(
                        given + "The folders measured",
                        IntStream.range(0, folders)
                                .mapToObj(i -> "folder " + i)
                                .toList(),
                        measured.entries().stream().sorted().toList())
                && equal(given + "The total", folders * 3_000_000_000L, total)
                && equal(
                        given + "When total returned",
                        Duration.ofMinutes(Math.ceilDiv(folders, workers)),
                        elapsed())
                && that(!pool.isShutdown(), "total shut the pool down, but it must stay open.");
    }
}

FolderSizes.Folder folder(int number, List<Integer> parents) {
    return new FolderSizes.Folder(
            "folder " + number,
            IntStream.rangeClosed(1, parents.size())
                    .filter(child -> parents.get(child - 1) % child == number)
                    .mapToObj(child -> folder(child, parents))
                    .toList());
}

String tree(FolderSizes.Folder folder, String indent) {
    return indent + folder.name() + "\n"
            + folder.children().stream()
                    .map(below -> tree(below, indent + "  "))
                    .collect(Collectors.joining());
}
