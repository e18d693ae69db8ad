package minitest.model.collections;

import static minitest.model.Effect.COMPARE;
import static minitest.model.Effect.COPY;
import static minitest.model.Effect.NONE;
import static minitest.model.Effect.PEEK;
import static minitest.model.Effect.RESIZE;
import static minitest.model.Sharing.CONCURRENT;

import minitest.model.Catalogue;
import minitest.model.ClassContract;
import minitest.model.Locking;

/** The collections of java.util.concurrent that never block. Each call is a step, and so is each element of a traversal. */
final class ConcurrentCollectionContracts {
    /** These work through the elements one at a time, or read a count that lags behind them. */
    private static final String WEAKLY_CONSISTENT = """
            addAll putAll containsAll removeAll retainAll removeIf replaceAll clear clone containsValue toArray toString
            equals hashCode size mappingCount""";

    private ConcurrentCollectionContracts() {}

    static void addTo(Catalogue catalogue, CollectionContracts like) {
        ClassContract hashMap = add(catalogue, "ConcurrentHashMap", like.map);
        ClassContract keySet = add(catalogue, "ConcurrentHashMap$KeySetView", like.set);
        hashMap.locks(Locking.PRIVATE).notAtomic(WEAKLY_CONSISTENT + " isEmpty");
        keySet.locks(Locking.PRIVATE).notAtomic(WEAKLY_CONSISTENT + " isEmpty");
        hashMap.on("mappingCount", PEEK);
        hashMap.on("""
                forEach(J forEachKey forEachValue forEachEntry search searchKeys searchValues searchEntries reduce
                reduceToInt reduceToLong reduceToDouble reduceKeys reduceKeysToInt reduceKeysToLong reduceKeysToDouble
                reduceValues reduceValuesToInt reduceValuesToLong reduceValuesToDouble reduceEntries reduceEntriesToInt
                reduceEntriesToLong reduceEntriesToDouble""", NONE).unsupported("Use a parallel stream, or a pool, instead.");

        add(catalogue, "ConcurrentSkipListMap", like.map)
                .notAtomic(WEAKLY_CONSISTENT + " pollFirstEntry pollLastEntry pollFirst pollLast");
        add(catalogue, "ConcurrentSkipListSet", like.set).notAtomic(WEAKLY_CONSISTENT + " pollFirst pollLast");
        add(catalogue, "ConcurrentLinkedQueue ConcurrentLinkedDeque", like.queue)
                .notAtomic(WEAKLY_CONSISTENT);

        ClassContract list = add(catalogue, "CopyOnWriteArrayList", like.list).locks(Locking.PRIVATE);
        list.on("addIfAbsent", RESIZE).with(COMPARE);
        list.on("addAllAbsent", RESIZE).with(COPY);
        add(catalogue, "CopyOnWriteArraySet", like.set)
                .locks(Locking.PRIVATE)
                .on("<init> addAll", RESIZE)
                .with(COPY);
    }

    private static ClassContract add(Catalogue catalogue, String names, ClassContract like) {
        return catalogue
                .add("java.util.concurrent", names, CONCURRENT, like.kind)
                .like(like);
    }
}
