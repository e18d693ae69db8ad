import minitest.explore.Explore;

// Expect: doubted
// A search that a process starts needs the static fields that its own schedule holds.

static int searches = Integer.parseInt("0");

void main() {
    searches++;
    if (!Explore.search(() -> ++searches == 1).passed()) throw new AssertionError("the inner search failed");
}
