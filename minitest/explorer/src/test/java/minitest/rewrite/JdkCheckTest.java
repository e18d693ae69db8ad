package minitest.rewrite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import minitest.model.jdk25.Copies;
import minitest.model.jdk25.JdkNames;
import minitest.model.jdk25.JdkNames.Group;
import minitest.search.Exploration;
import minitest.search.Search;
import minitest.verdict.Verdict;
import org.junit.jupiter.api.Test;

/** Another JDK is played by lists that do not fit this one. */
class JdkCheckTest {
    private static final String CONCURRENT = "java/util/concurrent/";

    @Test
    void theListsFitThisJdk() {
        assertThat(JdkCheck.check(JdkNames.GROUPS, JdkNames.REQUIRED)).isEmpty();
        assertThat(JdkCheck.problems()).isEmpty();
    }

    @Test
    void aMissingMemberCostsOnlyItsGroup() {
        assertThat(JdkCheck.check(JdkNames.GROUPS, List.of(Set.of("ForkJoinPool.poolSend")))
                        .values())
                .containsExactly(
                        "pools and futures cannot be explored on this JDK, which has no ForkJoinPool.poolSend; use JDK 25");
    }

    @Test
    void aMissingClassIsNamed() {
        assertThat(problemOf("Rendezvous")).contains("which has no Rendezvous");
    }

    @Test
    void soIsWhatACopyCouldNotCall() {
        assertThat(problemOf("ConcurrentHashMap")).contains("whose own code uses");
    }

    @Test
    void aProgramThatUsesAGroupThatDoesNotFitIsUnsupported() throws Exception {
        Class<?> pool = new CopyLoader(group -> group.what() + " do not fit")
                .loadClass(Copies.PREFIX + "java.util.concurrent.ForkJoinPool");
        for (int search = 0; search < 2; search++) {
            Exploration result =
                    new Search("", () -> pool.getMethod("commonPool").invoke(null)).explore(5);
            assertThat(result.verdict()).isEqualTo(Verdict.UNSUPPORTED);
            assertThat(result.explanation()).contains("Pools and futures do not fit.");
        }
        assertThatThrownBy(() -> pool.getConstructor().newInstance())
                .hasRootCauseMessage("pools and futures do not fit");
    }

    private static String problemOf(String className) {
        Group group = new Group("things", CONCURRENT, Set.of(className));
        return String.valueOf(JdkCheck.check(List.of(group), List.of()).get(group));
    }
}
