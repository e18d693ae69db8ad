package minitest.model;

import java.lang.constant.ClassDesc;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import minitest.model.atomics.AtomicContracts;
import minitest.model.collections.ArrayContracts;
import minitest.model.collections.CollectionContracts;
import minitest.model.io.IoContracts;
import minitest.model.jdk25.Copies;
import minitest.model.lang.RandomContracts;
import minitest.model.lang.SystemContracts;
import minitest.model.lang.TextContracts;
import minitest.model.lang.TimeContracts;
import minitest.model.lang.ValueContracts;
import minitest.model.lang.WorkbookContracts;
import minitest.model.locks.LockContracts;
import minitest.model.pools.PoolContracts;
import minitest.model.queues.BlockingQueueContracts;
import minitest.model.streams.StreamContracts;
import minitest.model.threads.ThreadContracts;
import org.jspecify.annotations.Nullable;

/**
 * All that the explorer knows of the classes that it does not rewrite. Each family of classes adds its contracts from a
 * file of its own. A class or a method that has none is a doubt: it accuses nobody, but a pass is then no proof.
 */
public final class Catalogue {
    private static final Catalogue ALL = new Catalogue();

    private static final ClassValue<ClassContract> OF_CLASS = new ClassValue<>() {
        @Override
        protected ClassContract computeValue(Class<?> type) {
            return ALL.find(type);
        }
    };

    /** What a call on any modelled object is, unless its own contract says more. */
    public final ClassContract anyModelled = new ClassContract(Sharing.MODELLED, Kind.OTHER);

    /** By the binary name of a class, or by a package's name. */
    private final Map<String, ClassContract> contracts = new LinkedHashMap<>();

    private final Map<ClassDesc, ClassContract> byDescriptor = new ConcurrentHashMap<>();
    private final ClassContract unknown = new ClassContract(Sharing.UNKNOWN, Kind.OTHER);

    private Catalogue() {
        ValueContracts.addTo(this);
        TextContracts.addTo(this);
        TimeContracts.addTo(this);
        RandomContracts.addTo(this);
        SystemContracts.addTo(this);
        WorkbookContracts.addTo(this);
        IoContracts.addTo(this);
        ArrayContracts.addTo(this);
        CollectionContracts.addTo(this);
        AtomicContracts.addTo(this);
        StreamContracts.addTo(this);
        ThreadContracts.addTo(this);
        LockContracts.addTo(this);
        BlockingQueueContracts.addTo(this);
        PoolContracts.addTo(this);
    }

    /** Lists these classes of one package, or with no names the rest of it. "a.*" is a and the packages below. */
    public ClassContract add(String packageName, String simpleNames, Sharing sharing, Kind kind) {
        return add(packageName, simpleNames, new ClassContract(sharing, kind));
    }

    public ClassContract add(String packageName, String simpleNames, Sharing sharing) {
        return add(packageName, simpleNames, sharing, Kind.OTHER);
    }

    /** For classes whose own code runs on the model. */
    public ClassContract addModelled(String packageName, String simpleNames, Kind kind) {
        return add(packageName, simpleNames, Sharing.MODELLED, kind).like(anyModelled);
    }

    /** Lists more classes under a contract. */
    public ClassContract add(String packageName, String simpleNames, ClassContract contract) {
        for (String name : simpleNames.isEmpty() ? List.of("") : words(simpleNames)) {
            if (contracts.put(name.isEmpty() ? packageName : packageName + "." + name, contract) != null) {
                throw new IllegalStateException(packageName + " " + name + " is in the catalogue twice");
            }
        }
        return contract;
    }

    /** Every class and package that is listed. */
    public static Map<String, ClassContract> all() {
        return Collections.unmodifiableMap(ALL.contracts);
    }

    /** A copy of a class of the JDK's has the contract of its original. */
    public static ClassContract of(Class<?> type) {
        return OF_CLASS.get(type);
    }

    /** For a class as a class file names it. */
    public static ClassContract of(ClassDesc type) {
        return ALL.byDescriptor.computeIfAbsent(type, ALL::find);
    }

    /** Whether it is one of the methods that no class can override, whichever class a call names. */
    public static boolean isFinalInObject(String name, String descriptor) {
        return Set.of("getClass()", "notify()", "notifyAll()", "wait()", "wait(J)", "wait(JI)")
                .contains(name + descriptor.substring(0, descriptor.indexOf(')') + 1));
    }

    private ClassContract find(ClassDesc type) {
        String name = type.isArray() ? Object[].class.getTypeName() : type.packageName() + "." + type.displayName();
        try {
            ClassContract listed = contracts.get(name);
            return listed != null ? listed : of(Class.forName(name, false, ClassLoader.getPlatformClassLoader()));
        } catch (ClassNotFoundException notTheJdks) {
            return ofPackage(type.packageName());
        }
    }

    private ClassContract ofPackage(String name) {
        ClassContract listed = contracts.get(name);
        for (String outer = name + "."; listed == null && !outer.isEmpty(); ) {
            listed = contracts.get(outer + "*");
            outer = outer.substring(0, outer.lastIndexOf('.', outer.length() - 2) + 1);
        }
        return listed == null ? unknown : listed;
    }

    private ClassContract find(Class<?> type) {
        ClassContract listed = contracts.get(type.isArray() ? Object[].class.getTypeName() : Originals.getName(type));
        if (listed != null) {
            return listed;
        }
        boolean isModelled = Modelled.class.isAssignableFrom(type) || Copies.isExchanged(type);
        Class<?> nearest = null;
        for (Class<?> parent : supertypes(type, new LinkedHashSet<>())) {
            ClassContract contract = contracts.get(Originals.getName(parent));
            boolean covers = contract != null
                    && parent != Modelled.class
                    && (isModelled ? contract.sharing == Sharing.MODELLED : contract.covers(isHiddenInJdk(type)));
            if (covers && (nearest == null || nearest.isAssignableFrom(parent))) {
                nearest = parent;
            }
        }
        if (nearest == null && !isModelled) {
            return ofPackage(type.getPackageName());
        }
        return contracts.getOrDefault(Originals.getName(nearest == null ? Modelled.class : nearest), unknown);
    }

    /** Whether it is one of the JDK's that a program cannot name. */
    private static boolean isHiddenInJdk(Class<?> type) {
        ClassLoader loader = type.getClassLoader();
        return (loader == null || loader == ClassLoader.getPlatformClassLoader())
                && !(Modifier.isPublic(type.getModifiers()) && type.getName().startsWith("java"));
    }

    private static Set<Class<?>> supertypes(@Nullable Class<?> type, Set<Class<?>> found) {
        if (type != null && found.add(type)) {
            supertypes(type.getSuperclass(), found);
            for (Class<?> implemented : type.getInterfaces()) {
                supertypes(implemented, found);
            }
        }
        return found;
    }

    static List<String> words(String text) {
        List<String> words = new ArrayList<>(List.of(text.replace('\n', ' ').split(" ", -1)));
        words.removeAll(List.of(""));
        return words;
    }
}
