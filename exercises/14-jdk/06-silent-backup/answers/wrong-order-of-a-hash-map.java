import module java.base;

// A HashMap does not remember the order in which its keys were put.
class SilentBackup {
    interface Copier {
        void copy(String file) throws IOException;
    }

    static List<String> backUp(List<String> files, ExecutorService pool, Copier copier) throws InterruptedException {
        Map<Future<?>, String> copies = new HashMap<>();
        for (String file : files) {
            Callable<String> job = () -> {
                copier.copy(file);
                return file;
            };
            copies.put(pool.submit(job), file);
        }
        List<String> failed = new ArrayList<>();
        for (Map.Entry<Future<?>, String> copy : copies.entrySet()) {
            try {
                copy.getKey().get();
            } catch (ExecutionException e) {
                failed.add(copy.getValue());
            }
        }
        return failed;
    }
}
