package minitest.model.lang;

import static minitest.model.Effect.DOUBTFUL_READ;
import static minitest.model.Effect.NONE;
import static minitest.model.Effect.OVERWRITE;
import static minitest.model.Effect.SCAN;
import static minitest.model.Sharing.HARMLESS;
import static minitest.model.Sharing.OPAQUE;
import static minitest.model.Sharing.STATELESS;
import static minitest.model.Sharing.UNKNOWN;

import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.util.Locale;
import java.util.Objects;
import minitest.model.CallModel;
import minitest.model.Catalogue;
import minitest.model.ClassContract;
import minitest.model.Contract.Trait;
import minitest.model.Global;
import minitest.model.Kind;
import minitest.model.Originals;
import minitest.model.Range;
import minitest.model.call.ClassInfo;
import minitest.model.call.Invocation;
import minitest.model.locks.Monitor;
import minitest.model.threads.ThreadMethods;
import minitest.race.RaceDetector;
import minitest.runtime.ClassInitialization;
import minitest.runtime.Escapes;
import minitest.runtime.Monitors;
import minitest.runtime.ProgramLoader;
import minitest.runtime.Reflection;
import minitest.runtime.Time;

/** Object, the JVM's own settings and services, and reflection. */
public final class SystemContracts {
    /** Object.clone reads every field. */
    private static final class CopiesFields implements CallModel {
        @Override
        public void before(Invocation call) {
            Object original = Objects.requireNonNull(call.receiver());
            for (Field field : ClassInfo.of(original).ownFields()) {
                if (!Modifier.isVolatile(field.getModifiers())) {
                    call.execution().races.read(original, RaceDetector.Field.of(field), call.line());
                }
            }
        }
    }

    /** The program's own methods are rewritten, however they are called. */
    private static final class CallsByReflection implements CallModel {
        @Override
        public void before(Invocation call) {
            if (call.receiver() instanceof Member member
                    && !(member.getDeclaringClass().getClassLoader() instanceof ProgramLoader)) {
                call.notFollowed();
            }
        }
    }

    /** A static method that is synchronised. */
    private record LocksClass(Class<?> owner, CallModel then) implements CallModel {
        @Override
        public void before(Invocation call) {
            Monitor.of(call.execution(), owner).passThrough();
            then.before(call);
        }
    }

    private SystemContracts() {}

    public static void addTo(Catalogue catalogue) {
        ClassContract object = catalogue.add("java.lang", "Object", STATELESS);
        object.on("wait notify notifyAll", NONE).replacedBy(Monitors.class);
        object.on("hashCode", NONE).notFollowed();
        object.on("clone", NONE).modelledBy(new CopiesFields());
        object.on("equals", NONE).with(NONE);
        object.otherwise(NONE);

        Global settings = new Global();
        ClassContract system = catalogue.add("java.lang", "System", HARMLESS);
        system.on("arraycopy", NONE).with(SCAN, OVERWRITE).in(Range.ARRAYCOPY);
        system.on("nanoTime currentTimeMillis", NONE).replacedBy(Time.class);
        system.on("exit", NONE).replacedBy(Escapes.class);
        system.on("lineSeparator getenv getLogger gc", NONE);
        system.on("getProperty", NONE).modelledBy(settings.read());
        system.on("getProperties", NONE).notFollowed();
        system.on("setProperty setProperties clearProperty setIn setOut setErr", NONE)
                .modelledBy(settings.written())
                .and(Trait.CHANGES_THE_JVM);

        ClassContract locale = catalogue.add("java.util", "Locale", HARMLESS);
        locale.on("getDefault", NONE).modelledBy(settings.read());
        locale.on("setDefault(Ljava/util/Locale", NONE)
                .modelledBy(new LocksClass(Locale.class, settings.written()))
                .and(Trait.CHANGES_THE_JVM);
        locale.on("setDefault", NONE).modelledBy(settings.written()).and(Trait.CHANGES_THE_JVM);
        locale.otherwise(NONE).with(SCAN);
        catalogue
                .add("java.util", "TimeZone", OPAQUE)
                .like(locale)
                .withAllSubclasses()
                .otherwise(DOUBTFUL_READ);
        catalogue.add("java.util", "Locale$Builder", OPAQUE);

        // When the collector clears one is not explored.
        ClassContract reference = catalogue.add("java.lang.ref", "Reference WeakReference SoftReference", OPAQUE);
        reference.on("<init> get refersTo reachabilityFence", DOUBTFUL_READ).with(SCAN);

        ClassContract runtime = catalogue.add("java.lang", "Runtime", HARMLESS);
        runtime.on("getRuntime version gc", NONE);
        runtime.on("availableProcessors", NONE).replacedBy(ThreadMethods.class);
        runtime.on("exit halt", NONE).replacedBy(Escapes.class);
        runtime.on("addShutdownHook", NONE).notFollowed().and(Trait.CHANGES_THE_JVM);
        runtime.on("exec", NONE).unsupported("Run the program live instead.");

        ClassContract reflection = new ClassContract(HARMLESS, Kind.OTHER).withAllSubclasses();
        catalogue.add("java.lang", "ClassLoader Package Module StackWalker StackWalker$StackFrame", reflection);
        catalogue.add("java.lang.reflect", "Member Modifier RecordComponent Parameter Type", reflection);
        catalogue
                .add("java.lang", "Class", HARMLESS, Kind.OTHER)
                .like(reflection)
                .on("getName", NONE)
                .replacedBy(Originals.class);
        reflection.on("forName", NONE).replacedBy(ClassInitialization.class);
        reflection.on("getDeclaredFields getDeclaredMethods getModifiers", NONE).replacedBy(Reflection.class);
        reflection
                .on("invoke newInstance", NONE)
                .with(SCAN)
                .modelledBy(new CallsByReflection())
                .and(Trait.CHANGES_THE_JVM);
        reflection.on("""
                get getBoolean getByte getChar getShort getInt getLong getFloat getDouble
                set setBoolean setByte setChar setShort setInt setLong setFloat setDouble""", NONE).with(NONE).notFollowed();
        reflection.otherwise(NONE).with(SCAN);
        catalogue.add("java.net", "URLClassLoader", UNKNOWN);
        catalogue
                .add("java.lang.invoke", "MethodHandle", UNKNOWN)
                .otherwise(NONE)
                .notFollowed()
                .and(Trait.CHANGES_THE_JVM);
    }
}
