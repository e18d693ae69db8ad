package stress;

import module java.base;

/**
 * A kind of shared object. The sources are in the notation of {@link Call}.
 *
 * @param type what it is declared as, which decides the calls that it gets
 * @param fields declarations that come before it is created, whose names start with {@code $}
 * @param setUp statements that come after
 * @param finalState the body of a lambda that describes it, and does not wait for the program's threads
 * @param traversalsNeedLock whether whoever iterates over it must hold its monitor
 */
record Subject(
        Class<?> type, String creation, String fields, String setUp, String finalState, boolean traversalsNeedLock) {
    private static final String PRINTED = "$.toString()";

    static Subject subject(Class<?> type, String creation) {
        return new Subject(type, creation, "", "", PRINTED, false);
    }

    static Subject synchronised(Class<?> type, String creation) {
        return new Subject(type, creation, "", "", PRINTED, true);
    }

    Subject with(String moreFields) {
        return new Subject(type, creation, moreFields, setUp, finalState, traversalsNeedLock);
    }

    Subject then(String statements) {
        return new Subject(type, creation, fields, statements, finalState, traversalsNeedLock);
    }

    Subject endingAs(String state) {
        return new Subject(type, creation, fields, setUp, state, traversalsNeedLock);
    }

    boolean is(Class<?> supertype) {
        return supertype.isAssignableFrom(type);
    }

    /** Whether its {@code toString} gives its state, and no address. */
    boolean isPrintable() {
        return finalState.equals(PRINTED);
    }

    String declaration() {
        return (fields.isEmpty() ? "" : fields + "\n")
                + "final " + sourceOf(type) + " $ = " + creation + ";"
                + (setUp.isEmpty() ? "" : "\n{ " + setUp + " }");
    }

    /** For example {@code Map<E, E>}. */
    static String sourceOf(Class<?> type) {
        int parameters = type.getTypeParameters().length;
        return type.getSimpleName()
                + (parameters == 0 ? "" : "<" + String.join(", ", Collections.nCopies(parameters, "E")) + ">");
    }
}
