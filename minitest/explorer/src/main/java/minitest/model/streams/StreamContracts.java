package minitest.model.streams;

import static minitest.model.Effect.DOUBT;
import static minitest.model.Effect.NONE;
import static minitest.model.Effect.SCAN;
import static minitest.model.Sharing.HARMLESS;
import static minitest.model.Sharing.MODELLED;
import static minitest.model.Sharing.OPAQUE;

import java.lang.classfile.ClassModel;
import java.lang.classfile.constantpool.NameAndTypeEntry;
import java.lang.classfile.constantpool.PoolEntry;
import minitest.model.Catalogue;
import minitest.model.ClassContract;
import minitest.model.Contract;
import minitest.model.Kind;
import minitest.model.Operation;
import minitest.model.Result;
import minitest.model.Rewrite;
import minitest.model.call.HiddenReads;

/**
 * Streams. A collection's or an array's is given a source that reports each element as it is read. In a class that makes
 * any stream parallel, {@link ParallelStreams} exchanges them for copies, whose terminal operations are steps.
 */
public final class StreamContracts {
    private static final String PACKAGE = "java.util.stream";

    private StreamContracts() {}

    public static void addTo(Catalogue catalogue) {
        ClassContract stream = catalogue
                .add(PACKAGE, "Stream IntStream LongStream DoubleStream", HARMLESS, Kind.STREAM)
                .withHiddenClasses();
        stream.on("of([", NONE).with(NONE).returns(Result.VIEW);
        Rewrite readsElements = new Rewrite.SupplyReceiver(HiddenReads.class, "ofElements");
        stream.on("collect", NONE).returns(Result.UNORDERED).rewritten(readsElements);
        stream.on("distinct sorted min max", NONE).with(NONE).rewritten(readsElements);
        stream.on("toArray(Ljava/util/function/IntFunction;", NONE).returns(Result.FILLED_ARRAY);
        stream.on("parallel", NONE).rewritten(new Rewrite.SupplyReceiver(ParallelStreams.class, "adoptLate"));
        stream.on("forEach forEachOrdered peek", NONE);
        stream.otherwise(NONE).with(NONE);

        ClassContract copy = catalogue.add(PACKAGE, "BaseStream", MODELLED, Kind.STREAM);
        copy.on("isParallel close", NONE);
        copy.on("parallel", NONE).rewritten(new Rewrite.SupplyReceiver(ParallelStreams.class, "adoptLate"));
        copy.on("collect", Operation.RUN_STREAM).returns(Result.UNORDERED);
        copy.otherwise(Operation.RUN_STREAM);

        ClassContract others = catalogue.add(PACKAGE, "", HARMLESS);
        others.on("toCollection toMap toConcurrentMap groupingBy groupingByConcurrent", NONE)
                .and(Contract.Trait.FILLS_CONTAINER);
        others.on("mapConcurrent", NONE).replacedBy(ParallelStreams.class);
        others.on("of", NONE).with(SCAN);
        others.otherwise(NONE).with(NONE);
        ClassContract builder = new ClassContract(OPAQUE, Kind.OTHER).withHiddenClasses();
        catalogue.add(PACKAGE, "Stream$Builder IntStream$Builder LongStream$Builder DoubleStream$Builder", builder);
        builder.otherwise(DOUBT).with(NONE);

        catalogue.add("java.util", "Spliterator", OPAQUE, Kind.SPLITERATOR).withAllSubclasses();
        ClassContract spliterators = catalogue.add("java.util", "Spliterators", HARMLESS);
        spliterators
                .on("spliterator([ spliterator(Ljava/util/Collection;", NONE)
                .with(NONE)
                .returns(Result.PART);
        spliterators.otherwise(NONE);
    }

    /** Whether the class makes any stream parallel. */
    public static boolean goesParallel(ClassModel type) {
        for (PoolEntry entry : type.constantPool()) {
            if (entry instanceof NameAndTypeEntry member
                    && (member.name().equalsString("parallel")
                            || member.name().equalsString("parallelStream")
                            || member.type().stringValue().contains(";Z)Ljava/util/stream/"))) {
                return true;
            }
        }
        return false;
    }
}
