package explorer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.Callable;
import minitest.rewrite.RewritingLoader;
import org.junit.jupiter.api.Test;
import rewritten.LivePool;

class OutsideScheduleTest {
    @Test
    void aCopiedPoolQueuesTasksOnRealThreads() throws Exception {
        Callable<?> program = (Callable<?>)
                RewritingLoader.reload(LivePool.class).getConstructor().newInstance();
        assertThat(program.call()).isEqualTo(3);
    }
}
