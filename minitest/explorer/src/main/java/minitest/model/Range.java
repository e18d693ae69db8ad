package minitest.model;

/** Which part of an array or list argument a method uses, by the ints that come with it. */
public enum Range {
    /** The usual one, if two ints follow it. */
    OFFSET_AND_LENGTH,
    FROM_AND_TO,
    /** An offset follows it, and the length comes last. */
    ARRAYCOPY,
    /** The length follows it. */
    PREFIX,
    /** Each int that follows it is an index. */
    INDEXES,
    /** As in {@code String.getChars}: the source's start and end come first, and an offset follows it. */
    GET_CHARS
}
