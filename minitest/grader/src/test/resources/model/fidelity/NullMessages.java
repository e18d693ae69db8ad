// Expect: passed
// The JVM still says which value was null.
interface Sink {
    boolean add(Object item);
}

static class Bin extends ArrayList<Object> implements Sink {}

static class Node {
    Node next;
    int n;
    int[] cells;
    Sink sink;
    static Node first;
}

static void blames(String culprit, Runnable use) {
    try {
        use.run();
    } catch (NullPointerException e) {
        if (e.getMessage().endsWith(culprit + "\" is null")) return;
        throw e;
    }
    throw new AssertionError(culprit);
}

void main() {
    Node node = new Node();
    blames(".next", () -> node.next.n = 1);
    blames(".cells", () -> node.cells[0]++);
    blames(".sink", () -> node.sink.add(1));
    blames("Node.first", () -> Node.first.n++);
}
