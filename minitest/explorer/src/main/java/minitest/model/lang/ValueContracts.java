package minitest.model.lang;

import static minitest.model.Effect.CHANGE;
import static minitest.model.Effect.COMPARE;
import static minitest.model.Effect.ITERATE;
import static minitest.model.Effect.NONE;
import static minitest.model.Effect.OVERWRITE;
import static minitest.model.Effect.PEEK;
import static minitest.model.Effect.SCAN;
import static minitest.model.Effect.SHOW;
import static minitest.model.Sharing.HARMLESS;
import static minitest.model.Sharing.STATELESS;

import minitest.model.Catalogue;
import minitest.model.ClassContract;
import minitest.model.Contract.Trait;
import minitest.model.Doubts;
import minitest.model.Kind;
import minitest.model.Locking;
import minitest.model.Range;
import minitest.model.Result;
import minitest.model.Rewrite;
import minitest.model.call.HiddenReads;

/** What never changes: strings, numbers, functions and their like. Only what they do to their arguments matters. */
public final class ValueContracts {
    private ValueContracts() {}

    public static void addTo(Catalogue catalogue) {
        ClassContract value = new ClassContract(HARMLESS, Kind.OTHER);
        catalogue.add("java.lang", "Boolean Byte Short Integer Long Float Double Character Void", value);
        catalogue.add("java.lang", "Character$UnicodeBlock StackTraceElement Runtime$Version", value);
        value.on("toChars(I[", NONE);
        value.otherwise(NONE).with(SCAN);
        catalogue.add("java.util", "OptionalInt OptionalLong OptionalDouble Currency Base64", value);
        catalogue.add("java.net", "URI URLEncoder URLDecoder", value);
        catalogue.add("java.nio", "ByteOrder", value);
        catalogue.add("java.text", "Normalizer", value);
        ClassContract anySubclass =
                catalogue.add("java.lang", "Enum Record", HARMLESS).like(value).withAllSubclasses();
        catalogue.add("java.nio.charset", "Charset StandardCharsets", anySubclass);
        anySubclass.on("encode(Ljava/nio/ decode(Ljava/nio/", NONE).with(CHANGE);
        catalogue.add("java.security", "Key KeyPair", anySubclass);
        catalogue.add("java.security.spec", "AlgorithmParameterSpec KeySpec", anySubclass);

        ClassContract string = catalogue.add("java.lang", "String", HARMLESS).like(value);
        string.on("valueOf format formatted", NONE).with(SHOW);
        string.on("join(Ljava/lang/CharSequence;[", NONE).with(SCAN, SHOW);
        string.on("join", NONE).with(SCAN, ITERATE);
        string.on("getChars getBytes(II", NONE).with(OVERWRITE).in(Range.GET_CHARS);
        // Some of their subclasses change: an atomic, a builder, a matcher.
        catalogue.add("java.lang", "Number CharSequence", STATELESS).like(string);
        ClassContract match = catalogue.add("java.util.regex", "MatchResult", STATELESS);
        match.like(value).withHiddenClasses();

        ClassContract big = catalogue.add("java.math", "", HARMLESS).like(value);
        big.on("<init>(ILjava/util/Random; <init>(IILjava/util/Random; probablePrime", NONE);
        big.on("parallelMultiply", NONE).rewritten(new Rewrite.Rename("multiply"));

        ClassContract objects = catalogue.add("java.util", "Objects", HARMLESS).like(value);
        objects.on("toString", NONE).with(SHOW);
        objects.on("equals hash hashCode", NONE).with(COMPARE);
        objects.on("deepEquals", NONE).with(COMPARE).and(Trait.DEEP);
        objects.on("toIdentityString", NONE).with(NONE).notFollowed();

        ClassContract optional =
                catalogue.add("java.util", "Optional", HARMLESS).like(value);
        optional.on("toString", SHOW);
        optional.on("equals hashCode", COMPARE).with(COMPARE);

        ClassContract codec = catalogue
                .add("java.util", "HexFormat Base64$Encoder Base64$Decoder", HARMLESS)
                .like(value);
        codec.on("encode([B[B decode([B[B encode(Ljava/nio/ decode(Ljava/nio/", NONE);
        codec.on("formatHex(Ljava/lang/Appendable; toHexDigits(Ljava/lang/Appendable;", NONE)
                .with(CHANGE, SCAN)
                .in(Range.FROM_AND_TO);
        codec.on("wrap", NONE).with(NONE).returns(Result.WRAPPER);
        codec.otherwise(NONE).with(SCAN).in(Range.FROM_AND_TO);
        ClassContract pattern = catalogue.add("java.util.regex", "Pattern", HARMLESS);
        pattern.like(value).on("matcher", NONE).with(NONE).returns(Result.WRAPPER);
        pattern.on("splitAsStream", NONE).with(SCAN).modelledBy(Doubts.KEEPS_ARGUMENT);

        ClassContract function = catalogue.add("java.util.function", "", HARMLESS, Kind.FUNCTION);
        function.on("isEqual", NONE).with(NONE).modelledBy(Doubts.KEEPS_ARGUMENT);
        function.otherwise(NONE).with(NONE);
        catalogue
                .add("java.util", "Comparator", HARMLESS, Kind.FUNCTION)
                .like(function)
                .withAllSubclasses()
                .on("compare", NONE)
                .with(NONE)
                .replacedBy(HiddenReads.class);
        // The summary statistics are such consumers.
        catalogue
                .add("java.util.function", "IntConsumer LongConsumer DoubleConsumer", STATELESS, Kind.FUNCTION)
                .like(function);
        ClassContract task = new ClassContract(HARMLESS, Kind.OTHER).like(function);
        catalogue.add("java.lang", "Runnable Thread$UncaughtExceptionHandler ScopedValue$CallableOp", task);
        catalogue.add("java.util.concurrent", "Callable ThreadFactory Flow", task);

        ClassContract thrown = catalogue.add("java.lang", "Throwable", HARMLESS).withAllSubclasses();
        thrown.on("<init>", NONE).with(SHOW);
        thrown.on("printStackTrace()", NONE).and(Trait.PRINTS);
        thrown.on("printStackTrace", NONE).and(Trait.PRINTS).locks(Locking.HIDDEN);
        thrown.on("getCause getSuppressed getStackTrace", PEEK)
                .locks(Locking.MONITOR)
                .modelledBy(Doubts.READS_RECEIVER);
        thrown.on("initCause addSuppressed setStackTrace fillInStackTrace", PEEK)
                .with(SCAN)
                .locks(Locking.MONITOR)
                .modelledBy(Doubts.WRITES_RECEIVER);
        thrown.otherwise(NONE).with(SCAN);
    }
}
