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
import minitest.model.jdk25.Copies;
import minitest.model.locks.LockContracts;
import minitest.model.pools.PoolContracts;
import minitest.model.queues.BlockingQueueContracts;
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

    /** By the binary name of a class, or by a package's name. */
    private final Map<String, ClassContract> contracts = new LinkedHashMap<>();

    private final ClassContract unknown = new ClassContract(Sharing.UNKNOWN, Kind.OTHER);

    private Catalogue() {
        ThreadContracts.addTo(this);
        ClassContract anyModelled = LockContracts.addTo(this);
        BlockingQueueContracts.addTo(this, anyModelled);
        PoolContracts.addTo(this, anyModelled);
    }

    /** Lists these classes of one package, or with no names all of it that is not listed apart. */
    public ClassContract add(String packageName, String simpleNames, Sharing sharing, Kind kind) {
        return add(packageName, simpleNames, new ClassContract(sharing, kind));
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
        String name = type.packageName() + "." + type.displayName();
        ClassContract listed = ALL.contracts.get(type.isArray() ? Object[].class.getTypeName() : name);
        try {
            return listed != null ? listed : of(Class.forName(name, false, ClassLoader.getPlatformClassLoader()));
        } catch (ClassNotFoundException notTheJdks) {
            return ALL.contracts.getOrDefault(type.packageName(), ALL.unknown);
        }
    }

    private ClassContract find(Class<?> type) {
        ClassContract listed = contracts.get(type.isArray() ? Object[].class.getTypeName() : originalName(type));
        if (listed != null) {
            return listed;
        }
        boolean isModelled = Modelled.class.isAssignableFrom(type);
        Class<?> nearest = null;
        for (Class<?> parent : supertypes(type, new LinkedHashSet<>())) {
            ClassContract contract = contracts.get(originalName(parent));
            boolean covers = contract != null
                    && parent != Modelled.class
                    && (isModelled ? contract.sharing == Sharing.MODELLED : contract.covers(isExported(type)));
            if (covers && (nearest == null || nearest.isAssignableFrom(parent))) {
                nearest = parent;
            }
        }
        String key =
                nearest != null ? originalName(nearest) : isModelled ? Modelled.class.getName() : type.getPackageName();
        return contracts.getOrDefault(key, unknown);
    }

    /** Whether a program can name it. */
    private static boolean isExported(Class<?> type) {
        String name = type.getPackageName();
        return Modifier.isPublic(type.getModifiers()) && !name.startsWith("sun.") && !name.startsWith("jdk.internal.");
    }

    private static String originalName(Class<?> type) {
        return type.getName().replace(Copies.PREFIX, "");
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
