import module java.base;
import csp.RWMutex;

// cpusFor hands out the live pool, which its caller then reads without the lock.
class PinnedCpus {
    private final RWMutex state = new RWMutex("state");
    private final SortedSet<Integer> pool = new TreeSet<>();
    private final Map<String, Set<Integer>> pinned = new HashMap<>();

    PinnedCpus(int cpus) {
        for (int cpu = 0; cpu < cpus; cpu++) pool.add(cpu);
    }

    boolean pin(String container, int count) {
        return state.withLock(() -> {
            if (pinned.containsKey(container) || count >= pool.size()) return false;
            Set<Integer> lowest = new TreeSet<>();
            for (int i = 0; i < count; i++) lowest.add(pool.removeFirst());
            pinned.put(container, Set.copyOf(lowest));
            return true;
        });
    }

    void release(String container) {
        state.withLock(() -> {
            pool.addAll(pinned.getOrDefault(container, Set.of()));
            pinned.remove(container);
        });
    }

    Set<Integer> shared() {
        return state.withReadLock(() -> Set.copyOf(pool));
    }

    Optional<Set<Integer>> own(String container) {
        return state.withReadLock(() -> Optional.ofNullable(pinned.get(container)));
    }

    Set<Integer> cpusFor(String container) {
        return state.withReadLock(() -> look(container));
    }

    private Set<Integer> look(String c) {
        return pinned.getOrDefault(c, pool);
    }

    /** One line for each container, such as "db: [0, 1]". */
    List<String> report(List<String> containers) {
        return state.withReadLock(() -> {
            List<String> lines = new ArrayList<>();
            for (String container : containers) {
                lines.add(container + ": " + new TreeSet<>(look(container)));
            }
            return lines;
        });
    }
}
