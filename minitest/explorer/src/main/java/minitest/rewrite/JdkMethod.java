package minitest.rewrite;

import static java.lang.constant.ConstantDescs.INIT_NAME;
import static minitest.model.Patterns.matches;

import java.lang.constant.MethodTypeDesc;

/** A method outside the program, and what the rewriter knows about it. */
record JdkMethod(String owner, String name, MethodTypeDesc type, boolean isStatic) {
    /** Both are patterns. */
    boolean is(String owners, String names) {
        return matches(owners, owner) && matches(names, name);
    }

    /** For example "ReentrantLock" or "Executors.newFixedThreadPool". */
    String displayName() {
        String simple = owner.substring(owner.lastIndexOf('/') + 1).replace('$', '.');
        String qualified = owner.startsWith("java/util/concurrent/") ? "the JDK's " + simple : simple;
        return name.equals(INIT_NAME) ? qualified : qualified + "." + name;
    }

    boolean isOnGenerator() {
        return !isStatic && is("java/util/(Random|random/RandomGenerator|concurrent/ThreadLocalRandom)", ".*");
    }

    boolean takes(String packageOrClass) {
        return type.parameterList().stream()
                .anyMatch(parameter -> parameter.descriptorString().startsWith("L" + packageOrClass));
    }

    /** The order of these differs from one JVM to the next on purpose. */
    boolean shufflesByDesign() {
        return is("java/util/(Set|Map)", "of|ofEntries|copyOf") || is("java/util/stream/Stream", "collect");
    }

    boolean readsSystemClock() {
        return isStatic && is("java/time/.*", "now") && !takes("java/time/Clock");
    }

    boolean prints() {
        return is("java/lang/IO|java/io/Print(Stream|Writer)", "print.*|format|append|write.*");
    }

    boolean changesTheJvm() {
        return is("java/lang/System", "set.*|clearProperty")
                || is("java/util/(Locale|TimeZone)", "setDefault.*")
                || is("java/lang/Runtime", "addShutdownHook")
                || is("java/lang/reflect/Method|java/lang/invoke/MethodHandle", "invoke.*");
    }
}
