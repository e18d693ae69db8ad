package minitest.rewrite;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.lang.classfile.constantpool.PoolEntry;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import minitest.model.jdk25.Copies;
import minitest.model.jdk25.InternalClasses;
import minitest.model.jdk25.ModelUnsafe;
import minitest.model.locks.IntSynchronizer;
import minitest.model.locks.LongSynchronizer;
import minitest.model.threads.ModelLockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Points a class at the model and at copies of the JDK's classes, in place of the originals. It is
 * the last pass, so that all the others can speak of the JDK as it is. Names here have slashes.
 */
final class Renaming {
    static final String PREFIX = Copies.PREFIX.replace('.', '/');

    private static final String CONCURRENT = "java/util/concurrent/";

    /** Whatever blocks or starts threads, and the interfaces that mention such a class. */
    private static final Pattern COPIED = Pattern.compile("(" + CONCURRENT
            + "(locks/(Reentrant\\w+|StampedLock)|\\w+Blocking(Queue|Deque)|(Delay|LinkedTransfer|Synchronous)Queue"
            + "|AbstractExecutorService|\\w*ThreadPoolExecutor|ThreadPerTaskExecutor|Executors|ExecutorCompletionService"
            + "|RejectedExecutionHandler|FutureTask|CompletableFuture|CompletionStage|SubmissionPublisher|Helpers"
            + "|ForkJoin\\w+|Recursive\\w+|CountedCompleter|DelayScheduler"
            + "|CountDownLatch|CyclicBarrier|Exchanger|Phaser|Semaphore)"
            + "|java/util/(Timer\\w*|TaskQueue))(\\$.*)?");

    /** Programs see only the interfaces of streams, and those stay the JDK's own. */
    private static final Pattern STREAMS =
            Pattern.compile("java/util/stream/(?!((Base|Int|Long|Double)?Stream|Collector|Gatherer)(\\$|$)).*");

    private static final Map<String, Class<?>> MODELLED = Map.of(
            CONCURRENT + "locks/LockSupport", ModelLockSupport.class,
            CONCURRENT + "locks/AbstractQueuedSynchronizer", IntSynchronizer.class,
            CONCURRENT + "locks/AbstractQueuedSynchronizer$ConditionObject", IntSynchronizer.ConditionObject.class,
            CONCURRENT + "locks/AbstractQueuedLongSynchronizer", LongSynchronizer.class,
            CONCURRENT + "locks/AbstractQueuedLongSynchronizer$ConditionObject",
                    LongSynchronizer.ConditionObject.class);

    private static final Pattern NAME = Pattern.compile("(java/util|java/lang/ref|jdk/internal)/[\\w/$]+");
    private static final int HEADER = 10;

    private Renaming() {}

    static boolean isCopied(String name) {
        return COPIED.matcher(name).matches();
    }

    static boolean isCopiedStream(String name) {
        return STREAMS.matcher(name).matches();
    }

    /** Whether a program that names this class gets another. */
    static boolean isExchanged(String name) {
        return isCopied(name) || MODELLED.containsKey(name);
    }

    /** What the copies get for one of the JDK's internals; null if it is none, or if we have nothing. */
    static @Nullable Class<?> standInFor(String name) {
        if (!name.startsWith("jdk/internal/") && !name.matches(".*/(ThreadLocalRandom|Cleaner)")) {
            return null;
        }
        return name.endsWith("/Unsafe")
                ? ModelUnsafe.class
                : Stream.of(InternalClasses.class.getClasses())
                        .filter(type -> name.endsWith("/" + type.getSimpleName()))
                        .findFirst()
                        .orElse(null);
    }

    static byte[] ofProgram(byte[] classFile) {
        return rename(classFile, Renaming::inProgram);
    }

    static byte[] ofCopy(byte[] classFile) {
        return rename(classFile, name -> {
            Class<?> standIn = standInFor(name);
            return standIn != null ? nameOf(standIn) : isCopiedStream(name) ? PREFIX + name : inProgram(name);
        });
    }

    private static String inProgram(String name) {
        Class<?> model = MODELLED.get(name);
        return model != null ? nameOf(model) : isCopied(name) ? PREFIX + name : name;
    }

    private static String nameOf(Class<?> type) {
        return type.getName().replace('.', '/');
    }

    /** Every name in a class file is in a text of its constant pool, so nothing else has to change. */
    private static byte[] rename(byte[] classFile, UnaryOperator<String> newName) {
        ByteBuffer in = ByteBuffer.wrap(classFile).position(HEADER);
        ByteArrayOutputStream out = new ByteArrayOutputStream(classFile.length);
        int copied = 0;
        for (int left = in.getChar(HEADER - 2) - 1; left > 0; left--) {
            int tag = in.get();
            int length = tag == PoolEntry.TAG_UTF8 ? in.getChar() : lengthOf(tag);
            String text = tag == PoolEntry.TAG_UTF8 ? new String(classFile, in.position(), length, ISO_8859_1) : "";
            if (text.indexOf('/') >= 0) {
                String renamed =
                        NAME.matcher(text).replaceAll(name -> Matcher.quoteReplacement(newName.apply(name.group())));
                out.write(classFile, copied, in.position() - 2 - copied);
                out.write(renamed.length() >> 8);
                out.write(renamed.length());
                out.writeBytes(renamed.getBytes(ISO_8859_1));
                copied = in.position() + length;
            }
            in.position(in.position() + length);
            left -= length == Long.BYTES && tag != PoolEntry.TAG_UTF8 ? 1 : 0;
        }
        out.write(classFile, copied, classFile.length - copied);
        return out.toByteArray();
    }

    private static int lengthOf(int tag) {
        return switch (tag) {
            case PoolEntry.TAG_LONG, PoolEntry.TAG_DOUBLE -> 8;
            case PoolEntry.TAG_METHOD_HANDLE -> 3;
            case PoolEntry.TAG_CLASS,
                    PoolEntry.TAG_STRING,
                    PoolEntry.TAG_METHOD_TYPE,
                    PoolEntry.TAG_MODULE,
                    PoolEntry.TAG_PACKAGE -> 2;
            default -> 4;
        };
    }
}
