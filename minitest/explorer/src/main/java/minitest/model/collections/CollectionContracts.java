package minitest.model.collections;

import static minitest.model.Effect.CHANGE;
import static minitest.model.Effect.COMPARE;
import static minitest.model.Effect.COPY;
import static minitest.model.Effect.FILTER;
import static minitest.model.Effect.GET;
import static minitest.model.Effect.GET_ENTRY;
import static minitest.model.Effect.GET_FIRST;
import static minitest.model.Effect.GET_LAST;
import static minitest.model.Effect.ITERATE;
import static minitest.model.Effect.NEXT;
import static minitest.model.Effect.NONE;
import static minitest.model.Effect.OPEN;
import static minitest.model.Effect.OVERWRITE;
import static minitest.model.Effect.PEEK;
import static minitest.model.Effect.PREVIOUS;
import static minitest.model.Effect.PUT;
import static minitest.model.Effect.PUT_ALL;
import static minitest.model.Effect.RESIZE;
import static minitest.model.Effect.SCAN;
import static minitest.model.Effect.SET;
import static minitest.model.Effect.SHOW;
import static minitest.model.Effect.TRAVERSE;
import static minitest.model.Sharing.HARMLESS;
import static minitest.model.Sharing.OPAQUE;
import static minitest.model.Sharing.STATELESS;
import static minitest.model.Sharing.SYNCHRONIZED;
import static minitest.model.Sharing.UNSAFE;

import java.util.Arrays;
import minitest.model.Catalogue;
import minitest.model.ClassContract;
import minitest.model.Contract.Trait;
import minitest.model.Effect;
import minitest.model.Kind;
import minitest.model.Result;
import minitest.model.Sharing;
import minitest.model.jdk25.HiddenClasses;

/**
 * Lists, sets, queues and maps, with their views, iterators and entries. A view's own class says what its methods do,
 * and the collection behind it says how it may be shared.
 */
public final class CollectionContracts {
    private static final String UTIL = "java.util";

    /** The synchronised classes inherit these, as several calls that each take the monitor. */
    private static final String AT_THE_ENDS =
            "getFirst getLast removeFirst removeLast firstEntry lastEntry pollFirstEntry pollLastEntry";

    final ClassContract queue = new ClassContract(OPAQUE, Kind.COLLECTION).withHiddenClasses();
    final ClassContract set =
            new ClassContract(OPAQUE, Kind.COLLECTION).withHiddenClasses().like(queue);
    final ClassContract list =
            new ClassContract(OPAQUE, Kind.LIST).withHiddenClasses().like(queue);
    final ClassContract map = new ClassContract(OPAQUE, Kind.MAP).withHiddenClasses();

    private CollectionContracts() {}

    public static void addTo(Catalogue catalogue) {
        CollectionContracts methods = new CollectionContracts();
        methods.ofCollections();
        methods.ofListsAndSets();
        methods.ofMaps();
        methods.addClasses(catalogue);
        ConcurrentCollectionContracts.addTo(catalogue, methods);
        addIteratorsAndEntries(catalogue);
    }

    private void ofCollections() {
        ClassContract any = new ClassContract(OPAQUE, Kind.COLLECTION);
        any.on("size isEmpty comparator", PEEK);
        any.on("reversed descendingSet descendingMap", OPEN).returns(Result.REVERSED);
        any.on("forEach", TRAVERSE);
        any.on("replaceAll", OVERWRITE);
        any.on("clear", CHANGE);
        any.on("toString", SHOW);
        map.like(any);
        queue.like(any);
        queue.on("<init>", NONE).with(SCAN);
        queue.on("add addFirst addLast offer offerFirst offerLast push pop", RESIZE)
                .with(NONE);
        queue.on("remove() removeFirst removeLast", RESIZE);
        queue.on("poll pollFirst pollLast", RESIZE).and(Trait.POLLS);
        queue.on("addAll", RESIZE).with(SCAN);
        queue.on("remove removeFirstOccurrence removeLastOccurrence removeIf", FILTER)
                .with(COMPARE);
        queue.on("removeAll retainAll", FILTER).with(SCAN);
        queue.on("getFirst getLast peek peekFirst peekLast element", PEEK);
        queue.on("contains", SCAN).with(COMPARE);
        queue.on("containsAll", SCAN).with(ITERATE);
        queue.on("toArray() clone", SCAN);
        queue.on("toArray", SCAN).with(NONE).returns(Result.FILLED_ARRAY);
        queue.on("iterator", PEEK).returns(Result.VIEW);
        queue.on("descendingIterator", PEEK).returns(Result.REVERSED);
        queue.on("stream parallelStream spliterator", OPEN).returns(Result.VIEW);
        queue.on("equals hashCode", NONE).with(NONE);
    }

    private void ofListsAndSets() {
        list.on("of", NONE).with(SCAN);
        list.on("<init> copyOf", NONE).with(COPY);
        list.on("addAll", RESIZE).with(COPY);
        list.on("get", GET);
        list.on("getFirst peekFirst peek element", GET_FIRST);
        list.on("getLast peekLast", GET_LAST);
        list.on("set", SET).with(NONE);
        list.on("remove(I", RESIZE);
        list.on("sort", OVERWRITE);
        list.on("subList", PEEK).returns(Result.PART);
        list.on("listIterator", PEEK).returns(Result.VIEW);
        list.on("indexOf lastIndexOf", SCAN).with(COMPARE);
        list.on("ensureCapacity trimToSize", CHANGE);
        list.on("equals hashCode", COMPARE).with(ITERATE);

        set.on("of(Ljava/lang/Object;)", NONE).with(NONE).returns(Result.UNORDERED);
        set.on("of", NONE).with(COMPARE).returns(Result.UNORDERED);
        set.on("copyOf", NONE).with(ITERATE).returns(Result.UNORDERED);
        set.on("<init>", NONE).with(ITERATE);
        set.on("add addFirst addLast", RESIZE).with(COMPARE);
        set.on("addAll", RESIZE).with(ITERATE);
        set.on("first last lower floor ceiling higher", PEEK).with(COMPARE);
        set.on("subSet headSet tailSet", OPEN).with(COMPARE).returns(Result.PART);
        set.on("equals hashCode", COMPARE).with(COMPARE);
    }

    private void ofMaps() {
        map.on("of(Ljava/lang/Object;Ljava/lang/Object;) ofEntries", NONE)
                .with(SCAN)
                .returns(Result.UNORDERED);
        Effect[] keysAndValues = new Effect[20];
        Arrays.setAll(keysAndValues, i -> i % 2 == 0 ? COMPARE : NONE);
        map.on("of", NONE).with(keysAndValues).returns(Result.UNORDERED);
        map.on("copyOf", NONE).with(ITERATE).returns(Result.UNORDERED);
        map.on("entry", NONE).with(NONE);
        map.on("<init>", NONE).with(ITERATE);
        map.on("get getOrDefault", GET).with(COMPARE, NONE);
        map.on("put putIfAbsent merge compute computeIfAbsent computeIfPresent", PUT)
                .with(COMPARE, NONE);
        map.on("replace remove", PUT).with(COMPARE);
        map.on("putFirst putLast", CHANGE).with(COMPARE, NONE);
        map.on("putAll", PUT_ALL).with(ITERATE);
        map.on("pollFirstEntry pollLastEntry", RESIZE).and(Trait.POLLS);
        map.on("firstEntry lastEntry lowerEntry floorEntry ceilingEntry higherEntry", GET_ENTRY)
                .with(COMPARE);
        map.on("containsKey firstKey lastKey lowerKey floorKey ceilingKey higherKey", PEEK)
                .with(COMPARE);
        map.on("containsValue contains", SCAN).with(COMPARE);
        map.on("keySet navigableKeySet descendingKeySet sequencedKeySet", OPEN)
                .with(NONE)
                .returns(Result.KEYS);
        map.on("keys", PEEK).returns(Result.KEYS);
        map.on("values sequencedValues", OPEN).returns(Result.VIEW);
        map.on("elements", PEEK).returns(Result.VIEW);
        map.on("entrySet sequencedEntrySet", OPEN).returns(Result.ENTRIES);
        map.on("subMap headMap tailMap", OPEN).with(COMPARE).returns(Result.PART);
        map.on("clone", SCAN).returns(Result.LINKED_MAP);
        map.on("equals hashCode", COMPARE).with(COMPARE);
    }

    private void addClasses(Catalogue catalogue) {
        catalogue.add(UTIL, "Collection", queue);
        catalogue.add(UTIL, "Set", set).notAtomic(AT_THE_ENDS);
        catalogue.add(UTIL, "List", list).notAtomic(AT_THE_ENDS);
        catalogue.add(UTIL, "Map", map).notAtomic(AT_THE_ENDS);
        catalogue
                .add(UTIL, "AbstractCollection AbstractQueue AbstractSet", STATELESS, Kind.COLLECTION)
                .otherwise(NONE);
        catalogue
                .add(UTIL, "AbstractList AbstractSequentialList AbstractMap", STATELESS)
                .otherwise(NONE);
        add(catalogue, HiddenClasses.UNCHANGING_LISTS, HARMLESS, list).withHiddenClasses();
        add(catalogue, HiddenClasses.UNCHANGING_SETS, HARMLESS, set).withHiddenClasses();
        add(catalogue, HiddenClasses.UNCHANGING_MAPS, HARMLESS, map).withHiddenClasses();

        add(catalogue, "ArrayList LinkedList", UNSAFE, list);
        add(catalogue, "ArrayDeque PriorityQueue", UNSAFE, queue);
        add(catalogue, "HashSet LinkedHashSet TreeSet", UNSAFE, set);
        add(catalogue, "EnumSet", UNSAFE, set)
                .withHiddenClasses()
                .on("of copyOf complementOf", NONE)
                .with(SCAN);
        add(catalogue, "HashMap TreeMap EnumMap IdentityHashMap WeakHashMap", UNSAFE, map);
        add(catalogue, "LinkedHashMap", UNSAFE, map).on("<init>(IFZ", NONE).returns(Result.LINKED_MAP);

        // Its addAll counts a change before it takes the monitor.
        ClassContract vector =
                add(catalogue, "Vector Stack", SYNCHRONIZED, list).notAtomic(AT_THE_ENDS + " addAll");
        vector.on("addAll(Ljava/util/Collection;", RESIZE).with(COPY).and(Trait.LOCKS_LAST);
        vector.on("capacity empty elementAt firstElement lastElement", PEEK);
        vector.on("elements", PEEK).returns(Result.VIEW);
        vector.on("search", SCAN).with(COMPARE);
        vector.on("copyInto", SCAN).with(OVERWRITE);
        vector.on("removeElement", FILTER).with(COMPARE);
        vector.on("addElement insertElementAt setElementAt removeElementAt removeAllElements setSize", CHANGE)
                .with(NONE);
        add(catalogue, "Hashtable", SYNCHRONIZED, map);
        ClassContract properties = add(catalogue, "Properties", SYNCHRONIZED, map);
        // Only its changes take the monitor.
        properties.notAtomic(
                "get getOrDefault getProperty size isEmpty contains containsKey containsValue keySet values entrySet");
        properties.on("getProperty", GET);
        properties.on("setProperty", PUT);
        properties.on("list save store storeToXML", SCAN).notFollowed();
    }

    private static ClassContract add(Catalogue catalogue, String names, Sharing sharing, ClassContract like) {
        return catalogue.add(UTIL, names, sharing, like.kind).like(like);
    }

    private static void addIteratorsAndEntries(Catalogue catalogue) {
        ClassContract iterator = catalogue
                .add(UTIL, "Iterator Enumeration", UNSAFE, Kind.ITERATOR)
                .withHiddenClasses();
        catalogue
                .add(UTIL, HiddenClasses.EMPTY_ITERATORS, HARMLESS, Kind.OTHER)
                .otherwise(NONE)
                .with(NONE);
        iterator.on("hasNext hasPrevious hasMoreElements nextIndex previousIndex", PEEK);
        iterator.on("next nextElement nextInt nextLong nextDouble", NEXT);
        iterator.on("previous", PREVIOUS);
        iterator.on("forEachRemaining", TRAVERSE);
        iterator.on("set", SET).with(NONE);
        iterator.on("add remove", CHANGE).with(NONE);
        iterator.on("asIterator", OPEN).returns(Result.VIEW);
        iterator.on("equals hashCode toString", NONE).with(NONE);

        ClassContract entry =
                catalogue.add(UTIL, "Map$Entry", UNSAFE, Kind.ENTRY).withHiddenClasses();
        catalogue.add(UTIL, "AbstractMap$SimpleEntry", entry);
        add(catalogue, "AbstractMap$SimpleImmutableEntry " + HiddenClasses.UNCHANGING_ENTRIES, HARMLESS, entry);
        entry.on("<init> copyOf getKey", NONE).with(SCAN);
        entry.on("getValue", GET);
        entry.on("setValue", SET).with(NONE);
        entry.on("toString", SHOW);
        entry.on("equals hashCode", COMPARE).with(COMPARE);
    }
}
