package stress;

import module java.base;

/**
 * The text of a subclass of {@link Program}.
 *
 * @param element the type that {@code E} stands for
 * @param members declarations of the shared objects, and of the methods that the calls use
 * @param threads each thread's calls, as the bodies of lambdas
 * @param finalState the body of a lambda for each shared object
 * @param mayHang false if it cannot hang, by construction
 * @param mayRace false if it has no data race, by construction
 */
record Source(
        String name,
        Class<?> element,
        List<String> members,
        List<List<String>> threads,
        List<String> finalState,
        boolean mayHang,
        boolean mayRace) {

    static final String IMPORTS = """
            import module java.base;
            import static java.util.concurrent.TimeUnit.*;
            import stress.*;
            import stress.Program.*;
            """;

    String text() {
        StringBuilder cases = new StringBuilder();
        for (int thread = 0; thread < threads.size(); thread++) {
            cases.append("case %d -> {\n".formatted(thread));
            for (int call = 0; call < threads.get(thread).size(); call++) {
                cases.append("    results[%d] = %s;\n"
                        .formatted(call, attempt(threads.get(thread).get(call))));
            }
            cases.append("}\n");
        }
        return """
                public class %s extends Program<E> {
                %s
                    public %1$s() { super(%s); }

                    protected void run(int index, String[] results) {
                        switch (index) {
                %s        }
                    }

                    protected String finalState() { return %s; }
                }
                """.formatted(
                        name,
                        String.join("\n", members).indent(4),
                        element == Integer.class ? "Integer::valueOf" : "Item::new",
                        cases.toString().indent(12),
                        finalState.stream().map(Source::attempt).collect(Collectors.joining(" + \"; \" + ")))
                .replaceAll("\\bE\\b", element.getSimpleName());
    }

    /** Each program that has one call fewer. The threads stay, since calls may refer to them by number. */
    List<Source> smaller() {
        List<Source> smaller = new ArrayList<>();
        for (int thread = 0; thread < threads.size(); thread++) {
            for (int call = 0; call < threads.get(thread).size(); call++) {
                List<List<String>> fewer = new ArrayList<>(threads);
                fewer.set(thread, new ArrayList<>(threads.get(thread)));
                fewer.get(thread).remove(call);
                // The call may have been what another waits for, so any of them may hang.
                smaller.add(
                        new Source(name + "_" + smaller.size(), element, members, fewer, finalState, true, mayRace));
            }
        }
        return smaller;
    }

    static String attempt(String body) {
        return "attempt(() -> " + body + ")";
    }

    /** Room for the results of one run: a row for each thread, and a last one for the final state. */
    String[][] newResults() {
        String[][] results = new String[threads.size() + 1][];
        Arrays.setAll(
                results,
                row -> new String[row < threads.size() ? threads.get(row).size() : 1]);
        return results;
    }
}
