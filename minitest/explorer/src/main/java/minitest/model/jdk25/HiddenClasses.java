package minitest.model.jdk25;

/** The private classes of java.util that never change. */
public final class HiddenClasses {
    public static final String UNCHANGING_LISTS = """
            ImmutableCollections$AbstractImmutableList Collections$EmptyList Collections$SingletonList
            Collections$CopiesList""";
    public static final String UNCHANGING_SETS =
            "ImmutableCollections$AbstractImmutableSet Collections$EmptySet Collections$SingletonSet";
    public static final String UNCHANGING_MAPS =
            "ImmutableCollections$AbstractImmutableMap Collections$EmptyMap Collections$SingletonMap";
    public static final String UNCHANGING_ENTRIES = "KeyValueHolder";

    /** There is only one of each, which all threads share. */
    public static final String EMPTY_ITERATORS =
            "Collections$EmptyIterator Collections$EmptyListIterator Collections$EmptyEnumeration";

    private HiddenClasses() {}
}
