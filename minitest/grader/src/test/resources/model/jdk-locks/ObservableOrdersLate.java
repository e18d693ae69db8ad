// Expect: passed
// setChanged and hasChanged are synchronised, so they order the field.
int value;

static class News extends Observable {
    void mark() {
        setChanged();
    }
}

void main() throws Exception {
    var news = new News();
    Thread t = Thread.ofPlatform().start(() -> {
        value = 1;
        news.mark();
    });
    while (!news.hasChanged()) Thread.sleep(1);
    if (value != 1) throw new AssertionError();
    t.join();
}
