package stress;

import module java.base;
import minitest.rewrite.RewritingLoader;
import minitest.search.Exploration;
import minitest.search.Search;

/** Explores compiled programs. {@link IsolatedExplorer} loads it, so only the JDK's types go in and out. */
public final class Explored {
    private static final int SCHEDULES = Integer.getInteger("stress.schedules", 300);

    private final RewritingLoader loader;

    public Explored(Map<String, byte[]> classFiles) {
        loader = RewritingLoader.of(classFiles);
    }

    /** Adds the outcome of each schedule that ends. Returns the verdict, whether it is a proof, and the report. */
    @SuppressWarnings("unchecked") // The class is another loader's.
    public List<String> explore(String name, Supplier<String[][]> newResults, boolean givesUp, Set<String> outcomes)
            throws ReflectiveOperationException {
        Constructor<?> constructor = loader.loadClass(name).getConstructor();
        Search search = new Search("", () -> {
            String[][] results = newResults.get();
            ((BiConsumer<String[][], Boolean>) constructor.newInstance()).accept(results, givesUp);
            outcomes.add(Arrays.deepToString(results));
        });
        Exploration result = search.reduced().explore(SCHEDULES);
        String doubt = Objects.toString(result.unfollowed(), "");
        return List.of(
                result.verdict().name(),
                String.valueOf(result.exhaustive()),
                doubt,
                result.verdict() + ", " + result.extent() + "\n" + result.explanation() + doubt);
    }
}
