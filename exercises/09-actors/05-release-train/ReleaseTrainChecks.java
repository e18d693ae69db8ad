import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Explore.*;

import minitest.explore.Journal;
import minitest.explore.Overlap;

static final class Farm implements ReleaseTrain.Tools {
    final Journal<String> done = new Journal<>();
    final Overlap busy = new Overlap();
    final String trouble;

    Farm(String trouble) {
        this.trouble = trouble;
    }

    String step(String name, String result) throws IOException {
        busy.busyFor(trouble.equals(name + " hangs") ? Duration.ofDays(1) : Duration.ofSeconds(30));
        if (trouble.equals(name + " throws")) throw new IOException(trouble);
        done.add(name);
        return result;
    }

    @Override
    public String build(String project) throws IOException {
        return step("build", project + ".jar");
    }

    @Override
    public void test(String jar) throws IOException {
        step("test", jar);
    }

    @Override
    public String sign(String jar) throws IOException {
        return step("sign", "signed-" + jar);
    }

    @Override
    public void deploy(String jar) throws IOException {
        step("deploy", jar);
    }

    @Override
    public void rollBack() {
        done.add(busy.current() == 0 ? "rollBack" : "rollBack during the deployment");
    }

    boolean gives(String answer, String steps, int seconds) {
        return equal(answer, ReleaseTrain.release("shop", this))
                && equal("what was done", steps, String.join(" ", done.entries()))
                && equal("seconds taken", (long) seconds, elapsed().toSeconds());
    }
}

void main() {
    test(
            "a good release goes live",
            explored(() -> new Farm("").gives("released signed-shop.jar", "build test sign deploy", 120)));
    test("a failed test stops it", explored(() -> new Farm("test throws").gives("stopped at test", "build", 60)));
    test("so does one that hangs", explored(() -> new Farm("test hangs").gives("stopped at test", "build", 630)));
    test(
            "signing is skipped if it fails",
            explored(() -> new Farm("sign throws").gives("released shop.jar", "build test deploy", 120)));
    test(
            "or if it hangs",
            explored(() -> new Farm("sign hangs").gives("released shop.jar", "build test deploy", 150)));
    test(
            "a failed deployment is rolled back",
            explored(() -> new Farm("deploy hangs").gives("stopped at deploy", "build test sign rollBack", 390)));
    test("a failed build is not", explored(() -> new Farm("build throws").gives("stopped at build", "", 30)));
    test(
            "a build may take all day",
            explored(() ->
                    new Farm("build hangs").gives("released signed-shop.jar", "build test sign deploy", 86_490)));
    suite();
}
