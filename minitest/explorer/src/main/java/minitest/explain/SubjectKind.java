package minitest.explain;

import java.util.List;
import java.util.stream.Stream;

/** What sort of thing a call is made on. The copies of the JDK's classes are known only by name here. */
public enum SubjectKind {
    THREAD("Thread"),
    PARKING("ModelLockSupport"),
    READ_WRITE_LOCK("ReentrantReadWriteLock"),
    STAMPED_LOCK("StampedLock"),
    LOCK("Lock"),
    CONDITION("Condition"),
    SEMAPHORE("Semaphore"),
    LATCH("CountDownLatch"),
    BARRIER("CyclicBarrier|Phaser"),
    EXCHANGER("Exchanger"),
    QUEUE("BlockingQueue"),
    POOL("Executor|CompletionService|Executors"),
    TIMER("Timer"),
    FUTURE("Future"),
    STREAM("BaseStream"),
    SYNCHRONIZER("QueuedSynchronizer"),
    OTHER("Object");

    private static final ClassValue<SubjectKind> OF_CLASS = new ClassValue<>() {
        @Override
        protected SubjectKind computeValue(Class<?> type) {
            List<String> names = ancestry(type)
                    .filter(one ->
                            one.getName().startsWith("java.") || one.getName().startsWith("minitest."))
                    .map(Class::getSimpleName)
                    .toList();
            return Stream.of(values())
                    .filter(kind -> names.stream().anyMatch(name -> name.matches(kind.types)))
                    .findFirst()
                    .orElse(OTHER);
        }
    };

    private final String types;

    SubjectKind(String types) {
        this.types = types;
    }

    /** For a static method, the subject is the class. */
    public static SubjectKind of(Object subject) {
        return OF_CLASS.get(subject instanceof Class<?> type ? type : subject.getClass());
    }

    private static Stream<Class<?>> ancestry(Class<?> type) {
        Stream<Class<?>> parents =
                Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()));
        return Stream.concat(Stream.of(type), parents.flatMap(SubjectKind::ancestry));
    }
}
