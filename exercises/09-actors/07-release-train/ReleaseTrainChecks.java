import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Explore.*;

import minitest.explore.Journal;
import minitest.explore.Overlap;

// A step takes 30 seconds unless it hangs, which takes a day.
static final class Farm implements ReleaseTrain.Tools {
    final Journal<String> done = new Journal<>();
    final Overlap busy = new Overlap();
    final String project;
    final List<String> troubles;

    Farm(String project, String... troubles) {
        this.project = project;
        this.troubles = List.of(troubles);
    }

    String step(String name, String given, String result) throws IOException {
        busy.busyFor(troubles.contains(name + " hangs") ? Duration.ofDays(1) : Duration.ofSeconds(30));
        if (troubles.contains(name + " throws")) throw new IOException(name + " went wrong");
        if (troubles.contains(name + " has a bug")) throw new IllegalStateException(name + " went wrong");
        done.add(name + "(" + given + ")");
        return result;
    }

    @Override
    public String build(String project) throws IOException {
        return step("build", project, project + ".jar");
    }

    @Override
    public void test(String jar) throws IOException {
        step("test", jar, jar);
    }

    @Override
    public String sign(String jar) throws IOException {
        return step("sign", jar, "signed-" + jar);
    }

    @Override
    public void deploy(String jar) throws IOException {
        step("deploy", jar, jar);
    }

    @Override
    public void rollBack() {
        done.add(busy.current() == 0 ? "rollBack()" : "rollBack() during the deployment");
    }

    boolean gives(String answer, String calls, int seconds) {
        String when = troubles.isEmpty() ? "when all goes well" : "when " + String.join(" and ", troubles);
        return equal(when + ", the result", answer, ReleaseTrain.release(project, this))
                && equal(
                        when + ", the calls that succeeded",
                        calls.isEmpty() ? List.of() : List.of(calls.split(" ")),
                        done.entries())
                && equal(
                        when + ", and each step that does not hang takes 30 s, the time for the whole release",
                        Duration.ofSeconds(seconds),
                        Duration.ofSeconds(elapsed().toSeconds()));
    }
}

static final String BUILT = "build(shop)";
static final String TESTED = BUILT + " test(shop.jar)";
static final String SIGNED = TESTED + " sign(shop.jar)";

void main() {
    test(
            "a good release goes live",
            explored(() -> new Farm("till")
                    .gives(
                            "released signed-till.jar",
                            "build(till) test(till.jar) sign(till.jar) deploy(signed-till.jar)",
                            120)));
    test(
            "a failed test stops the release",
            explored(() -> shop("test throws").gives("stopped at test", BUILT, 60)));
    test(
            "a test that hangs stops the release",
            explored(() -> shop("test hangs").gives("stopped at test", BUILT, 630)));
    test(
            "signing is skipped if it fails",
            explored(() -> shop("sign throws").gives("released shop.jar", TESTED + " deploy(shop.jar)", 120)));
    test(
            "signing is skipped if it hangs",
            explored(() -> shop("sign hangs").gives("released shop.jar", TESTED + " deploy(shop.jar)", 150)));
    test(
            "a deployment that hangs is rolled back",
            explored(() -> shop("deploy hangs").gives("stopped at deploy", SIGNED + " rollBack()", 390)));
    test(
            "a deployment that throws is rolled back, even after signing was skipped",
            explored(() ->
                    shop("sign throws", "deploy throws").gives("stopped at deploy", TESTED + " rollBack()", 120)));
    test(
            "a failed build is not rolled back",
            explored(() -> shop("build throws").gives("stopped at build", "", 30)));
    test(
            "an unchecked exception is a failure like any other",
            explored(() -> shop("sign has a bug", "deploy has a bug")
                    .gives("stopped at deploy", TESTED + " rollBack()", 120)));
    test(
            "a build may take all day",
            explored(() -> shop("build hangs")
                    .gives("released signed-shop.jar", SIGNED + " deploy(signed-shop.jar)", 86_490)));
    suite();
}

Farm shop(String... troubles) {
    return new Farm("shop", troubles);
}
