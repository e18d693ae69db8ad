package explorer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.util.List;
import minitest.engine.CheckResult;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Ordinary Java can tell one order from another without a step, and the reduction must not lose either. */
class OrderObserversTest extends Exploring {
    private static String both(String first, String second) {
        return "run(() -> { go(() -> { yieldNow(); %s }); go(() -> { yieldNow(); %s }); });".formatted(first, second);
    }

    /** The first schedule passes, so only a search that sees the conflict can fail. */
    private static DynamicTest finds(String verdict, String name, String declarations, String body) {
        return dynamicTest(name, () -> {
            CheckResult result = explore(script(declarations, body));
            assertThat(result.verdict()).as(name + "\n" + result.message()).hasToString(verdict);
            assertThat(result.explored().schedules()).as(name).isGreaterThan(1);
        });
    }

    @TestFactory
    List<DynamicTest> theOtherOrderIsTried() {
        return List.of(
                finds(
                        "failed",
                        "a shared generator",
                        "Random dice = new Random(1);",
                        both("assert dice.nextInt() == new Random(1).nextInt();", "dice.nextInt();")),
                finds(
                        "failed",
                        "identity hashes",
                        "class Key {} int a; int b;",
                        both("a = new Key().hashCode();", "b = new Key().hashCode();") + "assert a < b;"),
                finds("failed", "class initialisers", """
                        static class Roll { static final AtomicInteger NEXT = new AtomicInteger(); }
                        static class A { static final int PLACE = Roll.NEXT.getAndIncrement(); }
                        static class B { static final int PLACE = Roll.NEXT.getAndIncrement(); }""", both("assert A.PLACE == 0;", "int _ = B.PLACE;")),
                finds("race", "a race that one order of a send and a receive hides", "int x;", """
                        Chan<Integer> c = Chan.buffered(2); c.send(0);
                        go(() -> { x = 1; c.receive(); });
                        go(() -> { c.send(1); Thread.sleep(1000); x = 2; });"""));
    }

    @Test
    void printsAreTriedInBothOrders() throws Exception {
        assertThat(extentOf("", both("IO.println(1);", "System.out.println(2);")))
                .isEqualTo("all 2 schedules");
    }

    @Test
    void whoInitialisesAPlainConstantDoesNotMatter() throws Exception {
        assertThat(extentOf("enum Suit { HEARTS }", both("Suit.HEARTS.name();", "Suit.HEARTS.name();")))
                .isEqualTo("its only schedule");
    }

    private static String extentOf(String declarations, String body) throws Exception {
        return explore(script(declarations, body)).explored().extent();
    }
}
