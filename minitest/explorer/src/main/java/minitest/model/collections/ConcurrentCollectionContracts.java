package minitest.model.collections;

import static minitest.model.Effect.COMPARE;
import static minitest.model.Effect.COPY;
import static minitest.model.Effect.NONE;
import static minitest.model.Effect.PEEK;
import static minitest.model.Effect.RESIZE;
import static minitest.model.Sharing.CONCURRENT;

import minitest.model.Catalogue;
import minitest.model.ClassContract;
import minitest.model.Kind;
import minitest.model.Locking;

/** The collections of java.util.concurrent that never block. Each call is a step, and so is each element of a traversal. */
final class ConcurrentCollectionContracts {
    private static final String PACKAGE = "java.util.concurrent";

    /** These work through the elements one at a time, or read a count that lags behind them. */
    private static final String WEAKLY_CONSISTENT = """
            addAll putAll containsAll removeAll retainAll removeIf replaceAll clear clone containsValue toArray toString
            equals hashCode size mappingCount""";

    private ConcurrentCollectionContracts() {}

    static void addTo(Catalogue catalogue, CollectionContracts like) {
        ClassContract hashMap = catalogue
                .add(PACKAGE, "ConcurrentHashMap", CONCURRENT, Kind.MAP)
                .like(like.map);
        ClassContract keySet = catalogue
                .add(PACKAGE, "ConcurrentHashMap$KeySetView", CONCURRENT, Kind.COLLECTION)
                .like(like.set);
        hashMap.locks(Locking.PRIVATE).notAtomic(WEAKLY_CONSISTENT + " isEmpty");
        keySet.locks(Locking.PRIVATE).notAtomic(WEAKLY_CONSISTENT + " isEmpty");
        hashMap.on("mappingCount", PEEK);
        hashMap.on("""
                forEach(J forEachKey forEachValue forEachEntry search searchKeys searchValues searchEntries reduce
                reduceToInt reduceToLong reduceToDouble reduceKeys reduceKeysToInt reduceKeysToLong reduceKeysToDouble
                reduceValues reduceValuesToInt reduceValuesToLong reduceValuesToDouble reduceEntries reduceEntriesToInt
                reduceEntriesToLong reduceEntriesToDouble""", NONE).unsupported("Use a parallel stream, or a pool, instead.");

        catalogue
                .add(PACKAGE, "ConcurrentSkipListMap", CONCURRENT, Kind.MAP)
                .like(like.map)
                .notAtomic(WEAKLY_CONSISTENT + " pollFirstEntry pollLastEntry pollFirst pollLast");
        catalogue
                .add(PACKAGE, "ConcurrentSkipListSet", CONCURRENT, Kind.COLLECTION)
                .like(like.set)
                .notAtomic(WEAKLY_CONSISTENT + " pollFirst pollLast");
        catalogue
                .add(PACKAGE, "ConcurrentLinkedQueue ConcurrentLinkedDeque", CONCURRENT, Kind.COLLECTION)
                .like(like.queue)
                .notAtomic(WEAKLY_CONSISTENT);

        ClassContract list = catalogue
                .add(PACKAGE, "CopyOnWriteArrayList", CONCURRENT, Kind.LIST)
                .like(like.list)
                .locks(Locking.PRIVATE);
        list.on("addIfAbsent", RESIZE).with(COMPARE);
        list.on("addAllAbsent", RESIZE).with(COPY);
        catalogue
                .add(PACKAGE, "CopyOnWriteArraySet", CONCURRENT, Kind.COLLECTION)
                .like(like.set)
                .locks(Locking.PRIVATE)
                .on("<init> addAll", RESIZE)
                .with(COPY);
    }
}
