package minitest.engine;

import java.util.List;
import java.util.function.Consumer;
import minitest.search.ReplayException;
import minitest.search.Search;
import minitest.search.Token;
import org.jspecify.annotations.Nullable;
import org.junit.platform.engine.EngineDiscoveryRequest;
import org.junit.platform.engine.ExecutionRequest;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestEngine;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.discovery.UniqueIdSelector;
import org.junit.platform.engine.support.descriptor.EngineDescriptor;
import org.junit.platform.engine.support.discovery.EngineDiscoveryRequestResolver;

/**
 * The JUnit Platform engine for classes named "...Checks" whose {@code main} calls {@code suite}.
 */
public final class MinitestEngine implements TestEngine {
    /** A configuration parameter: how many schedules an explored check tries. */
    public static final String SCHEDULES = "minitest.schedules";

    /** A configuration parameter: a replay token. Only the check that it came from is run. */
    public static final String REPLAY = "minitest.replay";

    private final Consumer<CheckResult> onResult;

    public MinitestEngine() {
        this(_ -> {});
    }

    /** The platform's own results have no room for a verdict or a trace. */
    public MinitestEngine(Consumer<CheckResult> onResult) {
        this.onResult = onResult;
    }

    @Override
    public String getId() {
        return "minitest";
    }

    @Override
    public TestDescriptor discover(EngineDiscoveryRequest request, UniqueId id) {
        EngineDescriptor engine = new EngineDescriptor(id, "minitest");
        var resolver = EngineDiscoveryRequestResolver.<EngineDescriptor>builder()
                .addClassContainerSelectorResolver(ChecksDescriptor::accepts)
                .addSelectorResolver(new ChecksResolver())
                .build();
        resolver.resolve(request, engine);
        if (request.getSelectorsByType(UniqueIdSelector.class).stream()
                .anyMatch(one -> one.getUniqueId().equals(id))) {
            resolver.resolve(new EveryChecksClass(request), engine);
        }
        Token replay =
                request.getConfigurationParameters().get(REPLAY, Token::parse).orElse(null);
        if (replay != null) {
            engine.accept(descriptor -> {
                if (descriptor instanceof CheckDescriptor check && !check.canReplay(replay)) {
                    check.removeFromHierarchy();
                }
            });
        }
        return engine;
    }

    @Override
    public void execute(ExecutionRequest request) {
        execute(request.getRootTestDescriptor(), request);
    }

    private void execute(TestDescriptor node, ExecutionRequest request) {
        if (!start(node, request)) {
            return;
        }
        if (node instanceof ChecksDescriptor) {
            run(node.getChildren().stream().map(CheckDescriptor.class::cast).toList(), request);
        } else {
            node.getChildren().forEach(child -> execute(child, request));
        }
        request.getEngineExecutionListener().executionFinished(node, TestExecutionResult.successful());
    }

    /** Skips it instead if the run has been cancelled, and then returns false. */
    private static boolean start(TestDescriptor node, ExecutionRequest request) {
        if (request.getCancellationToken().isCancellationRequested()) {
            request.getEngineExecutionListener().executionSkipped(node, CheckResult.NOT_RUN);
            return false;
        }
        request.getEngineExecutionListener().executionStarted(node);
        return true;
    }

    private void run(List<CheckDescriptor> checks, ExecutionRequest request) {
        var settings = request.getConfigurationParameters();
        Checks.run(
                checks.stream().map(check -> check.test).toList(),
                settings.get(SCHEDULES, Integer::valueOf).orElse(Search.USUAL_SCHEDULES),
                settings.get(REPLAY, Token::parse).orElse(null),
                new Checks.Listener() {
                    @Override
                    public boolean starting(int position) {
                        return start(checks.get(position), request);
                    }

                    @Override
                    public void finished(int position, CheckResult result, @Nullable RuntimeException noVerdict) {
                        request.getEngineExecutionListener()
                                .executionFinished(checks.get(position), report(result, noVerdict));
                    }
                });
    }

    private TestExecutionResult report(CheckResult result, @Nullable RuntimeException noVerdict) {
        if (noVerdict instanceof ReplayException) {
            return TestExecutionResult.failed(noVerdict);
        }
        onResult.accept(result);
        if (noVerdict != null) {
            return TestExecutionResult.aborted(noVerdict);
        }
        if (result.isPass()) {
            return TestExecutionResult.successful();
        }
        CheckResult.Explored explored = result.explored();
        String token =
                explored == null || explored.replay() == null ? "" : "\nReplay: -D" + REPLAY + "=" + explored.replay();
        AssertionError failure = new AssertionError(result.verdict() + "\n" + result.message() + token);
        failure.setStackTrace(new StackTraceElement[0]);
        return TestExecutionResult.failed(failure);
    }
}
