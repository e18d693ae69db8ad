package rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import csp.Body;
import csp.Csp;
import csp.Proc;
import csp.runtime.CspProcess;
import java.util.List;
import minitest.search.Exploration;
import minitest.search.Search;
import org.junit.jupiter.api.DynamicNode;

/** Each rule of the library is stated once, and must hold under both schedulers. */
final class Rules {
    private Rules() {}

    static DynamicNode rule(String name, Body body) {
        return dynamicContainer(
                name, List.of(dynamicTest("live: " + name, () -> Csp.run(body)), exploredRule(name, body)));
    }

    /** For what only the virtual clock makes exact. */
    static DynamicNode exploredRule(String name, Body body) {
        return dynamicTest("explored: " + name, () -> {
            Exploration result = new Search(name, body).explore(100);
            assertThat(result.passed()).as(name + "\n" + result.explanation()).isTrue();
        });
    }

    /** The library's own processes end with their run, so the explorer would not call them a leak. */
    static void assertNothingIsLeftRunning() {
        CspProcess self = CspProcess.current();
        assertThat(self.scope().living()).filteredOn(other -> other != self).noneMatch(CspProcess::isAlive);
    }

    /** Starts a process, and returns once it is waiting. */
    static Proc blocked(Body body) {
        Proc process = Csp.go(body);
        while (((CspProcess) process).stuckIn() == null) {
            assertThat(process.isAlive())
                    .as("the process should have had to wait")
                    .isTrue();
        }
        return process;
    }
}
