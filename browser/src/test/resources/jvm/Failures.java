static class Node {
    static Node root;

    Node next;
    int[] values;

    Node find(String name, Object hint, int depth) {
        return null;
    }
}

static class Broken {
    static int value = Integer.parseInt("one");
}

void attempt(Callable<?> action) {
    try {
        IO.println(action.call());
    } catch (Throwable thrown) {
        IO.println(thrown);
    }
}

int forever(int depth) {
    return forever(depth + 1) + 1;
}

/** HotSpot's natives and ours need not agree on the message. */
void nameWhatIsThrown(Callable<?> action) {
    try {
        IO.println("returned " + action.call());
    } catch (Throwable thrown) {
        IO.println(thrown.getClass());
    }
}

void passNullsToNatives() {
    var lookup = MethodHandles.lookup();
    nameWhatIsThrown(() -> Class.forName(null));
    nameWhatIsThrown(() -> String.class.isAssignableFrom(null));
    nameWhatIsThrown(() -> Array.getLength(null));
    nameWhatIsThrown(() -> Array.get(null, 0));
    nameWhatIsThrown(() -> Array.newInstance(null, 1));
    nameWhatIsThrown(() -> Array.newInstance(int.class, (int[]) null));
    nameWhatIsThrown(() -> Thread.holdsLock(null));
    nameWhatIsThrown(() -> Node.class.getDeclaredField("next").get(null));
    nameWhatIsThrown(() -> String.class.getMethod("length").invoke(null));
    nameWhatIsThrown(() -> lookup.findVarHandle(null, "next", Node.class));
    nameWhatIsThrown(() ->
            (Node) lookup.findVarHandle(Node.class, "next", Node.class).get((Node) null));
    nameWhatIsThrown(
            () -> (int) MethodHandles.arrayElementVarHandle(int[].class).get((int[]) null, 0));
}

void main() {
    passNullsToNatives();
    Node node = new Node();
    Node[][] grid = new Node[2][2];
    Object[] texts = new String[1];
    int zero = 0;
    attempt(() -> node.next.next);
    attempt(() -> node.values[3] = 1);
    attempt(() -> node.values.length);
    attempt(() -> Node.root.find("a", null, 1));
    attempt(() -> node.find("a", null, 1).values);
    attempt(() -> grid[1][zero].next = node);
    attempt(() -> new HashMap<String, Integer>().get("a") + 1);
    attempt(() -> new ConcurrentHashMap<String, Integer>().get(null));
    attempt(() -> grid[2]);
    attempt(() -> 1 / grid[0].length / (grid.length - 2));
    attempt(() -> 1L % (grid.length - 2));
    attempt(() -> new int[grid.length - 3]);
    attempt(() -> texts[0] = 1);
    attempt(() -> Arrays.asList(texts).set(0, 1));
    attempt(() -> new LinkedList<>(List.of(1)).toArray(texts));
    attempt(() -> (Integer) (Object) "text");
    attempt(() -> "text".substring(3, 9));
    attempt(() -> Arrays.copyOfRange(new int[2], -1, 1));
    attempt(() -> Broken.value);
    attempt(() -> Broken.value);
    attempt(() -> forever(0));
    attempt(() -> new long[Integer.MAX_VALUE - 8]);
    attempt(() -> Class.forName("no.Such"));
    attempt(() -> {
        node.notify();
        return null;
    });
    try {
        List.of(1).forEach(one -> IO.println(node.values[one]));
    } catch (NullPointerException thrown) {
        Stream.of(thrown.getStackTrace())
                .limit(3)
                .forEach(frame -> IO.println(frame.getFileName() + ":" + frame.getLineNumber()));
    }
}
