package explorer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import minitest.engine.CheckResult;
import minitest.grade.Grader;
import minitest.worker.Options;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** What learners reach for gets the right verdict: never a hang, a false race or a lucky pass. */
class OrdinaryJavaTest extends Exploring {
    private static DynamicTest is(String verdict, String name, String declarations, String body) {
        return dynamicTest(name, () -> {
            CheckResult result = explore(script(declarations, body), new Options(100, null, 5, false));
            assertThat(result.verdict()).as(name + "\n" + result.message()).hasToString(verdict);
            assertThat(result.message()).as(name).doesNotContain("minitest.", "no trace");
        });
    }

    private static DynamicTest passes(String name, String declarations, String body) {
        return is("passed", name, declarations, body);
    }

    private static String twice(String statement) {
        return "run(() -> { for (int i : List.of(0, 1)) go(() -> { " + statement + " }); });";
    }

    @TestFactory
    Stream<DynamicTest> timeAndChance() {
        return Stream.of(
                passes("sleeps and clocks are virtual", "", """
                        long nanos = System.nanoTime(), millis = System.currentTimeMillis();
                        var instant = Instant.now(); var local = LocalDateTime.now(); var date = new Date();
                        Thread.sleep(3_600_000); TimeUnit.HOURS.sleep(1); Thread.sleep(Duration.ofHours(1));
                        LongSupplier clock = System::nanoTime;
                        assert clock.getAsLong() - nanos == Duration.ofHours(3).toNanos();
                        assert Clock.systemUTC().millis() - millis == 10_800_000;
                        assert new Date().getTime() - date.getTime() == 10_800_000;
                        assert Instant.now().equals(instant.plusSeconds(10_800));
                        assert LocalDateTime.now().equals(local.plusHours(3));"""),
                passes(
                        "a busy wait on the clock ends",
                        "",
                        "long end = System.nanoTime() + 1_000_000_000; while (System.nanoTime() < end) {}"),
                passes(
                        "a cancelled sleep is interrupted",
                        "",
                        "var p = go(() -> { try { Thread.sleep(9999); assert false; } catch (InterruptedException e) {} }); p.cancel();"),
                is("failed", "new Random varies", "", "assert new Random().nextInt(8) != 3;"),
                is("failed", "ThreadLocalRandom varies", "", "assert ThreadLocalRandom.current().nextInt(1, 8) != 3;"),
                is("failed", "Math.random varies", "", "assert Math.random() < 0.9;"),
                is(
                        "failed",
                        "shuffle varies",
                        "",
                        "var l = new ArrayList<>(List.of(1, 2, 3)); Collections.shuffle(l); assert l.get(0) != 2;"),
                passes("a shared Random is no race", "static Random r = new Random(4);", twice("r.nextInt(3);")));
    }

    @TestFactory
    Stream<DynamicTest> polling() {
        String late = "go(() -> { sleep(Duration.ofHours(1)); %s });";
        return Stream.of(
                passes(
                        "on a channel",
                        "",
                        "Chan<Integer> c = Chan.buffered(1);" + late.formatted("c.send(1);")
                                + "while (c.tryReceive().isEmpty()) {}"),
                passes(
                        "two pollers, who count",
                        "volatile boolean up; int[] n = new int[2];",
                        late.formatted("up = true;") + twice("while (!up) { n[i]++; Thread.onSpinWait(); }")),
                passes(
                        "under a lock",
                        "boolean up; synchronized boolean up() { return up; }",
                        late.formatted("synchronized (this) { up = true; }") + "while (!up()) {}"),
                passes(
                        "a spin lock",
                        "AtomicBoolean held = new AtomicBoolean(); int n;",
                        twice(
                                "while (!held.compareAndSet(false, true)) {} n++; sleep(Duration.ofSeconds(1)); held.set(false);")),
                passes(
                        "every five milliseconds for an hour",
                        "volatile boolean up;",
                        late.formatted("up = true;") + "while (!up) Thread.sleep(5);"),
                passes("on a handle", "", "var p = " + late.formatted("") + "while (p.isAlive()) yieldNow();"),
                is(
                        "no-progress",
                        "for what never comes",
                        "",
                        "var c = Chan.unbuffered(); while (c.tryReceive().isEmpty()) {}"),
                is(
                        "no-progress",
                        "stuck behind a ticker",
                        "",
                        "go(() -> { while (true) { sleep(Duration.ofSeconds(1)); IO.println(\"tick\"); } }); Chan.unbuffered().receive();"));
    }

    @TestFactory
    Stream<DynamicTest> staticState() {
        return Stream.of(
                passes(
                        "fields start afresh",
                        "static int n; static final List<Integer> seen = new ArrayList<>();",
                        twice("yieldNow();") + "seen.add(++n); assert seen.equals(List.of(1));"),
                passes(
                        "in enums and interfaces too",
                        "enum Tally { ONE; int n; static int all; } interface Shared { List<Integer> SEEN = new ArrayList<>(); }",
                        twice("yieldNow();") + """
                        assert ++Tally.ONE.n == 1 && ++Tally.all == 1 && Tally.valueOf("ONE") == Tally.ONE;
                        assert switch (Tally.ONE) { case ONE -> EnumSet.allOf(Tally.class).contains(Tally.ONE); };
                        Shared.SEEN.add(1); assert Shared.SEEN.size() == 1;"""),
                passes(
                        "the holder idiom, with a slow initialiser",
                        "static class Holder { static final int[] V = load(); static int[] load() { sleep(Duration.ofSeconds(1)); return new int[] {7}; } }",
                        twice("assert Holder.V[0] == 7;")),
                passes(
                        "inherited statics",
                        "static class A { static int n = 5; } static class B extends A { static int m = n + 1; }",
                        twice("yieldNow();") + "assert B.m == 6 && B.n++ == 5;"));
    }

    @TestFactory
    Stream<DynamicTest> whatOrdersAccesses() {
        return Stream.of(
                passes(
                        "synchronized, static and not",
                        "static int a; int b; static synchronized void f() { a++; } synchronized long g() { b++; if (b > 9) throw new Error(); return b; }",
                        twice("f(); g();")),
                passes(
                        "a synchronized method that throws",
                        "int n; synchronized void f() { n++; throw new IllegalStateException(); }",
                        twice("try { f(); } catch (IllegalStateException e) {}")),
                passes(
                        "volatile",
                        "int data; volatile boolean ready;",
                        "go(() -> { data = 1; ready = true; }); if (ready) assert data == 1;"),
                passes(
                        "an atomic reference",
                        "class Box { int n; } AtomicReference<Box> ref = new AtomicReference<>();",
                        "go(() -> { var b = new Box(); b.n = 1; ref.set(b); }); var b = ref.get(); if (b != null) assert b.n == 1;"),
                passes(
                        "a concurrent queue",
                        "Queue<int[]> q = new LinkedBlockingQueue<>();",
                        "go(() -> q.offer(new int[] {1})); for (int[] a : q) assert a[0] == 1;"),
                passes(
                        "a slow computeIfAbsent",
                        "int loads; Map<String, int[]> m = new ConcurrentHashMap<>();",
                        twice(
                                        "assert m.computeIfAbsent(\"k\", k -> { loads++; sleep(Duration.ofSeconds(1)); return new int[] {1}; })[0] == 1;")
                                + "assert loads == 1;"),
                passes(
                        "a synchronized list, iterated under its lock",
                        "List<Integer> l = Collections.synchronizedList(new ArrayList<>());",
                        twice("l.add(i); synchronized (l) { for (int x : l) yieldNow(); }")),
                passes(
                        "Once, a semaphore and a channel as a lock",
                        "int a; int b; int c; Once once = new Once(); Semaphore s = new Semaphore(1); Chan<Integer> t = Chan.buffered(1);",
                        twice(
                                "once.run(() -> a++); assert a == 1; s.acquire(); b++; s.release(); t.send(0); c++; t.receive();")),
                passes(
                        "a close, and the receiver's side of a rendezvous",
                        "int a; int b;",
                        "Chan<Integer> c = Chan.unbuffered(), d = Chan.unbuffered(); go(() -> { a = 1; c.receive(); b = 1; d.close(); }); c.send(0); assert a == 1; d.receiveOrEmpty(); assert b == 1;"),
                passes(
                        "separate elements",
                        "List<Integer> l = new ArrayList<>(List.of(0, 0)); Map<Integer, Integer> m = new HashMap<>(Map.of(0, 0, 1, 0)); int[] a = new int[4];",
                        twice("l.set(i, l.size()); m.put(i, m.get(i) + 1); Arrays.fill(a, 2 * i, 2 * i + 2, 1);")),
                passes(
                        "reading together",
                        "List<Integer> l = new ArrayList<>(List.of(1)); Map<Integer, Integer> m = new TreeMap<>(Map.of(1, 1));",
                        twice(
                                "l.stream().count(); m.entrySet().forEach(e -> {}); new HashSet<>(l).add(2); String.valueOf(l);")),
                passes(
                        "fields set before super",
                        "static class A { A(Object o) {} } static class B extends A { int n; B() { n = 1; super(new Object()); n++; } }",
                        twice("assert new B().n == 2;")),
                is("race", "a StringBuilder", "StringBuilder b = new StringBuilder();", twice("b.append(i);")),
                is(
                        "race",
                        "a subclass of a collection",
                        "class Bag extends ArrayList<Integer> {} Bag bag = new Bag();",
                        twice("bag.add(i);")),
                is(
                        "race",
                        "a copy taken during a change",
                        "List<Integer> l = new ArrayList<>(List.of(1));",
                        "go(() -> l.set(0, 2)); List.copyOf(l);"),
                is("race", "a sort", "int[] a = {2, 1};", "go(() -> Arrays.sort(a)); int first = a[0];"),
                is("race", "arraycopy", "int[] a = new int[2];", twice("System.arraycopy(new int[2], 0, a, 0, 2);")),
                is("failed", "volatile is not atomic", "volatile int n;", twice("n++;") + "assert n == 2;"));
    }

    @TestFactory
    @Tag("slow")
    Stream<DynamicTest> runaways() {
        return Stream.of(
                is("timeout", "an endless loop", "", "go(() -> { while (true) {} });"),
                is("timeout", "endless printing", "", "while (true) IO.println(\"again and again\");"),
                is("crashed", "recursion", "int f(int n) { return f(n + 1) + 1; }", "f(0);"),
                is(
                        "no-progress",
                        "recursion through steps",
                        "Chan<Integer> c = Chan.unbuffered(); void f() { c.send(1); f(); }",
                        "go(() -> c.forEach(n -> {})); f();"),
                is("crashed", "recursion through a lock", "synchronized void f() { f(); }", "f();"),
                is(
                        "crashed",
                        "allocation",
                        "static List<long[]> l = new ArrayList<>();",
                        "while (true) l.add(new long[100_000]);"),
                is("crashed", "an exit", "", "try { System.exit(0); } catch (Throwable t) {}"),
                is("unsupported", "endless processes", "", "var c = Chan.unbuffered(); while (true) go(c::receive);"),
                is(
                        "leak",
                        "a process that swallows its cancellation",
                        "",
                        "var c = Chan.unbuffered(); go(() -> { while (true) try { c.receive(); } catch (Throwable t) {} });"));
    }

    @Test
    void runningOutOfMemoryIsExplainedEvenAsAWorkersFirstFailure(@TempDir Path folder) throws Exception {
        String hoarding = "go(() -> { var all = new ArrayList<long[]>(); while (true) all.add(new long[100_000]); });";
        Path file = Files.writeString(folder.resolve("Hoard.java"), Exploring.script("", hoarding));
        try (Grader fresh = Grader.forShortJobs()) {
            assertThat(fresh.explore(file, Options.USUAL).checks().getFirst().message())
                    .contains("ran out of memory");
        }
    }

    @TestFactory
    Stream<DynamicTest> unsupportedSaysWhereAndWhatInstead() {
        return Stream.of(
                        "new Socket();|Chan",
                        "try { new ProcessBuilder().start(); } catch (Throwable t) {}|Chan",
                        "Callable<Selector> open = Selector::open; open.call();|Chan",
                        "Executors.newCachedThreadPool().submit(() -> new ServerSocket()).get();|Chan",
                        "try (var scope = StructuredTaskScope.open()) { scope.join(); }|executor",
                        "Thread.getAllStackTraces();|list",
                        "Arrays.parallelSetAll(new int[9], i -> i);|parallel stream",
                        "new ConcurrentHashMap<>().forEach(1, (k, v) -> {});|parallel stream")
                .map(row -> row.split("\\|", 2))
                .map(row -> dynamicTest(row[0], () -> {
                    CheckResult result = explore(script("", row[0]));
                    assertThat(result.verdict()).as(row[0]).hasToString("unsupported");
                    assertThat(result.message()).contains("Script.java:3", row[1]);
                }));
    }
}
