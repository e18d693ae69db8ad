package minitest.model.collections;

import static minitest.model.Effect.CHANGE;
import static minitest.model.Effect.COMPARE;
import static minitest.model.Effect.DOUBT;
import static minitest.model.Effect.DOUBTFUL_READ;
import static minitest.model.Effect.ITERATE;
import static minitest.model.Effect.NONE;
import static minitest.model.Effect.OVERWRITE;
import static minitest.model.Effect.PEEK;
import static minitest.model.Effect.SCAN;
import static minitest.model.Effect.SHOW;
import static minitest.model.Sharing.HARMLESS;
import static minitest.model.Sharing.UNSAFE;

import minitest.model.Catalogue;
import minitest.model.ClassContract;
import minitest.model.Contract.Trait;
import minitest.model.Kind;
import minitest.model.Range;
import minitest.model.Result;
import minitest.model.Rewrite;
import minitest.runtime.Randomness;

/** Arrays, and the static methods of Arrays and Collections. */
public final class ArrayContracts {
    private ArrayContracts() {}

    public static void addTo(Catalogue catalogue) {
        ClassContract array = catalogue.add("java.lang", "Object[]", UNSAFE, Kind.ARRAY);
        array.on("clone", SCAN);
        array.otherwise(NONE).with(NONE);

        ClassContract reflected = catalogue.add("java.lang.reflect", "Array", HARMLESS);
        reflected.on("newInstance getLength", NONE).with(SCAN);
        reflected
                .on("get getBoolean getByte getChar getShort getInt getLong getFloat getDouble", NONE)
                .with(SCAN)
                .in(Range.INDEXES);
        reflected.otherwise(NONE).with(OVERWRITE, NONE).in(Range.INDEXES);

        ClassContract arrays = catalogue.add("java.util", "Arrays", HARMLESS);
        arrays.on("asList", NONE).with(NONE).returns(Result.VIEW);
        arrays.on("stream spliterator", NONE).with(NONE).returns(Result.PART);
        arrays.on("fill sort setAll", NONE).with(OVERWRITE, NONE).in(Range.FROM_AND_TO);
        // It promises the same result, and would call a comparator on threads that are not ours.
        arrays.on("parallelSort", NONE).with(OVERWRITE).in(Range.FROM_AND_TO).rewritten(new Rewrite.Rename("sort"));
        arrays.on("parallelSetAll parallelPrefix", NONE).unsupported("Use a parallel stream, or a pool, instead.");
        arrays.on("copyOf", NONE).with(SCAN).in(Range.PREFIX);
        arrays.on("copyOfRange binarySearch compare compareUnsigned mismatch", NONE)
                .with(SCAN)
                .in(Range.FROM_AND_TO);
        arrays.on("equals hashCode", NONE).with(COMPARE).in(Range.FROM_AND_TO);
        arrays.on("toString", NONE).with(SHOW);
        arrays.on("deepEquals deepHashCode", NONE).with(COMPARE).and(Trait.DEEP);
        arrays.on("deepToString", NONE).with(SHOW).and(Trait.DEEP);

        ClassContract collections = catalogue.add("java.util", "Collections", HARMLESS);
        collections.on("shuffle", NONE).with(OVERWRITE, DOUBT).replacedBy(Randomness.class);
        collections.on("sort", NONE).with(OVERWRITE).and(Trait.DELEGATES);
        collections.on("reverse fill rotate copy", NONE).with(OVERWRITE, SCAN);
        collections.on("replaceAll", NONE).with(OVERWRITE, COMPARE, NONE);
        collections.on("swap", NONE).with(OVERWRITE).in(Range.INDEXES);
        collections.on("addAll", NONE).with(CHANGE, SCAN);
        collections.on("min max", NONE).with(ITERATE);
        collections.on("frequency", NONE).with(ITERATE, COMPARE);
        collections
                .on("binarySearch disjoint indexOfSubList lastIndexOfSubList", NONE)
                .with(SCAN);
        collections.on("list", NONE).with(DOUBTFUL_READ);
        collections
                .on(each("unmodifiable", "SequencedCollection SequencedSet SequencedMap"), NONE)
                .with(NONE)
                .returns(Result.UNMODIFIABLE);
        collections.on(each("synchronized", ""), NONE).with(NONE).returns(Result.SYNCHRONIZED);
        collections
                .on(each("checked", "Queue") + " asLifoQueue enumeration", NONE)
                .with(NONE)
                .returns(Result.VIEW);
        collections.on("newSetFromMap newSequencedSetFromMap", NONE).with(PEEK).returns(Result.KEYS);
        collections.on("""
                emptyList emptySet emptyMap emptySortedSet emptySortedMap emptyNavigableSet emptyNavigableMap emptyIterator
                emptyListIterator emptyEnumeration singleton singletonList singletonMap nCopies reverseOrder""", NONE).with(NONE);
    }

    /** The names of a wrapper's methods, one for each interface. */
    private static String each(String wrapper, String more) {
        String interfaces = " Collection List Set SortedSet NavigableSet Map SortedMap NavigableMap " + more;
        return interfaces.stripTrailing().replace(" ", " " + wrapper);
    }
}
