package stress;

import static org.assertj.core.api.Assertions.assertThat;

import module java.base;
import minitest.model.Catalogue;
import minitest.model.Sharing;
import org.junit.jupiter.api.Test;
import stress.Program.Cell;

/** The generator has something to try for all that the catalogue says threads may share. */
class SubjectsTest {
    private static final Set<Sharing> THREAD_SAFE = Set.of(Sharing.MODELLED, Sharing.SYNCHRONIZED, Sharing.CONCURRENT);

    /** Calls use these, but they are no objects to share. */
    private static final Set<Class<?>> NEVER_SHARED = Set.of(Executors.class, LockSupport.class, BaseStream.class);

    private static final Set<Call> UNUSED = new HashSet<>(Calls.all());
    private static final List<Source> SOURCES = new ArrayList<>();

    static {
        for (Subject subject : Subjects.ALL) {
            List<Call> calls = Calls.on(subject).stream().filter(UNUSED::remove).toList();
            SOURCES.add(Generator.withEveryCallOn(subject, calls, "Calls" + SOURCES.size()));
        }
    }

    /** So a mistake in a call shows here, and not only for the seed that happens to draw it. */
    private static final Compiled COMPILED = new Compiled(SOURCES);

    @Test
    void everyCallHasASubject() {
        assertThat(UNUSED).isEmpty();
    }

    @Test
    void everyThreadSafeClassInTheCatalogueHasASubject() throws Exception {
        Set<Class<?>> shared = classesInFieldsOf(new Cell());
        for (Source source : SOURCES) {
            Program<?> program = COMPILED.constructorOf(source).call();
            shared.addAll(classesInFieldsOf(program));
            program.finalState();
        }
        List<Class<?>> catalogued = new ArrayList<>();
        for (var entry : Catalogue.all().entrySet()) {
            if (THREAD_SAFE.contains(entry.getValue().sharing)) catalogued.addAll(jdkClassesNamed(entry.getKey()));
        }
        assertThat(catalogued).contains(Semaphore.class, BlockingQueue.class);
        assertThat(catalogued)
                .filteredOn(
                        type -> !NEVER_SHARED.contains(type) && shared.stream().noneMatch(type::isAssignableFrom))
                .as("classes to add to Subjects")
                .isEmpty();
    }

    private static Set<Class<?>> classesInFieldsOf(Object holder) throws IllegalAccessException {
        Set<Class<?>> classes = new HashSet<>();
        for (Field field : holder.getClass().getDeclaredFields()) {
            field.setAccessible(true);
            Object value = field.get(holder);
            if (value != null) classes.add(value.getClass());
        }
        return classes;
    }

    /** The class, or the public classes of the package. None for a name of the explorer's own. */
    private static List<Class<?>> jdkClassesNamed(String name) throws IOException {
        Path folder = Path.of(URI.create("jrt:/java.base")).resolve(name.replace('.', '/'));
        if (!Files.isDirectory(folder)) {
            return jdkClass(name).toList();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> name + "." + file.getFileName().toString().replace(".class", ""))
                    .flatMap(SubjectsTest::jdkClass)
                    .filter(type -> Modifier.isPublic(type.getModifiers()))
                    .toList();
        }
    }

    private static Stream<Class<?>> jdkClass(String name) {
        try {
            return Stream.of(Class.forName(name, false, ClassLoader.getPlatformClassLoader()));
        } catch (ClassNotFoundException notTheJdks) {
            return Stream.empty();
        }
    }
}
