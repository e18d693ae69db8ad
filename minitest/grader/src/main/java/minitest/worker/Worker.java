package minitest.worker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import csp.Chan;
import csp.Csp;
import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import minitest.engine.CheckResult;
import minitest.engine.MinitestEngine;
import minitest.search.ReplayException;
import minitest.search.Search;
import minitest.search.Token;
import org.junit.platform.engine.CancellationToken;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.launcher.Launcher;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherExecutionRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;

/**
 * The JVM in which answers run, each in a class loader of its own. It takes job after job until one
 * breaks a limit or leaves a mark on it, and halts the moment its runner is gone.
 */
public final class Worker {
    private static final int WARM_UP_ROUNDS = 15;
    private static final int WARM_UP_SCHEDULES = 20;

    private final OutputStream toRunner = new FileOutputStream(FileDescriptor.out);
    private final BlockingQueue<String> jobs = new LinkedBlockingQueue<>();
    private final Supervisor supervisor = new Supervisor(this::send, Worker::halt);
    private CancellationToken cancellation = CancellationToken.create();

    private final Launcher launcher = LauncherFactory.create(LauncherConfig.builder()
            .enableTestEngineAutoRegistration(false)
            .enableTestExecutionListenerAutoRegistration(false)
            .addTestEngines(new MinitestEngine(this::report))
            .build());

    private Worker() {}

    public static void main(String[] args) throws InterruptedException, ClassNotFoundException {
        InputStream fromRunner = System.in;
        Worker worker = new Worker();
        Thread.ofPlatform().daemon().name("minitest-jobs").start(() -> worker.listen(fromRunner));
        worker.supervisor.startWatching();
        worker.warmUp();
        while (true) {
            worker.perform(Wire.decode(worker.jobs.take(), Job.class));
        }
    }

    /** Does the job in this JVM and with no limits, so that all the code that it takes has been run. */
    public static void warmUp(Job job) throws ClassNotFoundException {
        Worker worker = new Worker();
        worker.warmUp();
        worker.perform(Wire.decode(Wire.encode(job), Job.class));
    }

    /** The first runs of the platform and of the explorer are slow, and the runner is still compiling. */
    private void warmUp() {
        launcher.execute(LauncherDiscoveryRequestBuilder.request()
                .enableImplicitConfigurationParameters(false)
                .build());
        for (int round = 0; round < WARM_UP_ROUNDS && jobs.isEmpty(); round++) {
            new Search("warm-up", Worker::passNumbers).reduced().explore(WARM_UP_SCHEDULES);
        }
    }

    private static void passNumbers() {
        Chan<Integer> numbers = Chan.unbuffered();
        for (int i = 0; i < 3; i++) {
            Csp.go(() -> numbers.send(1));
            Csp.go(numbers::receive);
        }
    }

    private void listen(InputStream fromRunner) {
        try {
            new BufferedReader(new InputStreamReader(fromRunner, UTF_8)).lines().forEach(jobs::add);
        } finally {
            halt();
        }
    }

    private void perform(Job job) throws ClassNotFoundException {
        cancellation = CancellationToken.create();
        Class<?> main = supervisor.load(job);
        try {
            Screening screening = job.screening();
            if (screening != null) {
                supervisor.screen(main, screening);
            } else if (job.answerFile() == null) {
                supervisor.explore(main, job.surveys());
            } else {
                check(main, job.options());
            }
        } catch (ReplayException unusable) {
            refuse(unusable);
        }
        supervisor.finish();
    }

    private void check(Class<?> checks, Options options) {
        var request = LauncherDiscoveryRequestBuilder.request()
                .selectors(selectClass(checks))
                .enableImplicitConfigurationParameters(false)
                .configurationParameter(MinitestEngine.SCHEDULES, String.valueOf(options.schedules()));
        String replay = options.replay();
        if (replay != null) {
            request.configurationParameter(MinitestEngine.REPLAY, replay);
        }
        TestPlan plan = launcher.discover(request.build());
        if (replay != null && !plan.containsTests()) {
            throw ReplayException.noSuchCheck(Token.parse(replay));
        }
        List<String> names = plan.getRoots().stream()
                .flatMap(engine -> plan.getChildren(engine).stream())
                .flatMap(type -> plan.getChildren(type).stream())
                .map(TestIdentifier::getDisplayName)
                .toList();
        send(new Reply(names, null, null, null));
        launcher.execute(LauncherExecutionRequestBuilder.request(plan)
                .cancellationToken(cancellation)
                .listeners(new Progress())
                .build());
    }

    private final class Progress implements TestExecutionListener {
        @Override
        public void executionStarted(TestIdentifier id) {
            if (id.isTest()) {
                supervisor.begin(id.getDisplayName());
            }
        }

        @Override
        public void executionFinished(TestIdentifier id, TestExecutionResult result) {
            if (result.getThrowable().orElse(null) instanceof ReplayException unusable) {
                refuse(unusable);
            }
        }
    }

    private void report(CheckResult result) {
        if (!supervisor.report(result)) {
            cancellation.cancel();
        }
    }

    private void refuse(ReplayException unusable) {
        send(new Reply(null, null, unusable.getMessage(), null));
    }

    private synchronized void send(Reply reply) {
        try {
            toRunner.write(Wire.encode(reply).getBytes(UTF_8));
        } catch (IOException runnerIsGone) {
            halt();
        }
    }

    private static void halt() {
        try {
            ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
        } finally {
            Runtime.getRuntime().halt(0);
        }
    }
}
