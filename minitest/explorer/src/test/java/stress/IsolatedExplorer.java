package stress;

import module java.base;
import java.lang.management.ManagementFactory;
import jdk.management.VirtualThreadSchedulerMXBean;
import minitest.verdict.Verdict;

/**
 * The explorer, in a class loader of its own. One that blocks on a real lock never gets over it, so it is left behind
 * with its static state, and neither the next program nor another test is held up.
 */
final class IsolatedExplorer {
    /** What a search came to. Only if it is exhaustive does it claim that there are no other outcomes. */
    record Result(Verdict verdict, boolean exhaustive, boolean doubted, Set<String> outcomes, String report) {}

    private static final int LOOKS = 200;

    private final VirtualThreadSchedulerMXBean scheduler =
            ManagementFactory.getPlatformMXBean(VirtualThreadSchedulerMXBean.class);
    private ClassLoader loader = new Reloader();
    private Compiled loaded;
    private Object explored;

    /** See {@link Program#accept} for giving up. */
    Result explore(Compiled compiled, Source source, boolean givesUp) throws Exception {
        Class<?> type = loader.loadClass(Explored.class.getName());
        if (compiled != loaded) {
            explored = type.getConstructor(Map.class).newInstance(compiled.classFiles());
            loaded = compiled;
        }
        Method explore = type.getMethod("explore", String.class, Supplier.class, boolean.class, Set.class);
        Supplier<String[][]> newResults = source::newResults;
        Set<String> outcomes = new TreeSet<>();
        var search = new FutureTask<>(
                () -> (List<?>) explore.invoke(explored, source.name(), newResults, givesUp, outcomes));
        if (!ends(Thread.ofPlatform().daemon().start(search))) {
            loader = new Reloader();
            loaded = null;
            return new Result(Verdict.TIMEOUT, false, false, Set.of(), "The explorer itself is blocked.");
        }
        if (search.state() == Future.State.FAILED) {
            StringWriter trace = new StringWriter();
            search.exceptionNow().printStackTrace(new PrintWriter(trace));
            return new Result(Verdict.CRASHED, false, false, Set.of(), trace.toString());
        }
        List<String> said = search.get().stream().map(String::valueOf).toList();
        return new Result(
                Verdict.valueOf(said.get(0)),
                Boolean.parseBoolean(said.get(1)),
                !said.get(2).isEmpty(),
                outcomes,
                said.get(3));
    }

    /** A search runs on virtual threads and never waits for real time, so one of them can always move. */
    private boolean ends(Thread searcher) throws InterruptedException {
        int idleLooks = 0;
        while (!searcher.join(Duration.ofMillis(5))) {
            boolean idle = searcher.getState() == Thread.State.WAITING
                    && scheduler.getMountedVirtualThreadCount() == 0
                    && scheduler.getQueuedVirtualThreadCount() == 0;
            idleLooks = idle ? idleLooks + 1 : 0;
            if (idleLooks == LOOKS) return false;
        }
        return true;
    }

    /** Defines again every class that is not the JDK's. */
    private static final class Reloader extends ClassLoader {
        private static final ClassLoader ORIGINAL = Reloader.class.getClassLoader();

        Reloader() {
            super(ClassLoader.getPlatformClassLoader());
        }

        @Override
        protected URL findResource(String name) {
            return ORIGINAL.getResource(name);
        }

        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
            try (InputStream in = ORIGINAL.getResourceAsStream(name.replace('.', '/') + ".class")) {
                if (in == null) throw new ClassNotFoundException(name);
                byte[] bytes = in.readAllBytes();
                return defineClass(name, bytes, 0, bytes.length);
            } catch (IOException e) {
                throw new ClassNotFoundException(name, e);
            }
        }
    }
}
