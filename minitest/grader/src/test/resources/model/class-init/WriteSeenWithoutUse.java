// Expect: race
// An initialiser comes before the uses of its class, and before nothing else.
static final List<String> NAMES = new ArrayList<>();

static class Plugin {
    static {
        NAMES.add("plugin");
    }
}

void main() throws Exception {
    both(Plugin::new, NAMES::size);
}

static void both(Runnable one, Runnable two) throws InterruptedException {
    Thread a = new Thread(one), b = new Thread(two);
    a.start();
    b.start();
    a.join();
    b.join();
}
