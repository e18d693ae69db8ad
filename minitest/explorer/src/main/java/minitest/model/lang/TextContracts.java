package minitest.model.lang;

import static minitest.model.Effect.CHANGE;
import static minitest.model.Effect.COMPARE;
import static minitest.model.Effect.DOUBT;
import static minitest.model.Effect.DOUBTFUL_READ;
import static minitest.model.Effect.NONE;
import static minitest.model.Effect.OVERWRITE;
import static minitest.model.Effect.SCAN;
import static minitest.model.Effect.SHOW;
import static minitest.model.Sharing.OPAQUE;
import static minitest.model.Sharing.SYNCHRONIZED;
import static minitest.model.Sharing.UNKNOWN;
import static minitest.model.Sharing.UNSAFE;

import minitest.model.Catalogue;
import minitest.model.ClassContract;
import minitest.model.Kind;
import minitest.model.Locking;
import minitest.model.Range;
import minitest.model.Result;
import minitest.model.io.IoContracts;

/** Small objects that change, and that are followed as a whole: builders, formats, matchers, digests and their kin. */
public final class TextContracts {
    private TextContracts() {}

    public static void addTo(Catalogue catalogue) {
        ClassContract byIdentity = new ClassContract(UNSAFE, Kind.OTHER);
        byIdentity.on("<init> equals hashCode", NONE).with(SCAN);

        ClassContract builder =
                catalogue.add("java.lang", "StringBuilder", UNSAFE).like(byIdentity);
        catalogue.add("java.util", "StringJoiner", builder);
        catalogue
                .add("java.lang", "StringBuffer", SYNCHRONIZED)
                .like(builder)
                .notAtomic("lastIndexOf chars codePoints");
        builder.on("append insert add repeat setEmptyValue", CHANGE).with(SHOW);
        builder.on(
                "appendCodePoint delete deleteCharAt replace reverse setCharAt setLength ensureCapacity trimToSize",
                CHANGE);
        builder.on("merge compareTo(Ljava/lang/Object;", DOUBT);
        builder.on("chars codePoints", SCAN).returns(Result.LATE_BINDING);
        builder.on("getChars", SCAN).with(OVERWRITE).in(Range.GET_CHARS);
        builder.on("""
                length isEmpty capacity charAt codePointAt codePointBefore codePointCount offsetByCodePoints
                substring subSequence indexOf lastIndexOf compareTo toString""", SCAN).with(SCAN);

        ClassContract bits = catalogue.add("java.util", "BitSet", UNSAFE);
        bits.on("set clear flip and andNot or xor", CHANGE).with(SCAN);
        bits.on("stream", SCAN).returns(Result.LATE_BINDING);
        bits.on("equals", SCAN).with(COMPARE);
        bits.on("""
                valueOf get nextSetBit nextClearBit previousSetBit previousClearBit length size isEmpty cardinality intersects
                toByteArray toLongArray toString hashCode""", SCAN).with(SCAN);

        ClassContract statistics = new ClassContract(UNSAFE, Kind.OTHER).like(byIdentity);
        catalogue.add("java.util", "IntSummaryStatistics LongSummaryStatistics DoubleSummaryStatistics", statistics);
        statistics.on("accept combine", CHANGE).with(SCAN);
        statistics.on("getCount getSum getMin getMax getAverage toString", SCAN);

        // Formatting and parsing use the object's own fields as scratch space.
        ClassContract format = catalogue.add("java.text", "SimpleDateFormat DecimalFormat", UNSAFE);
        format.on("format(D format(J", CHANGE).with(CHANGE);
        format.on("format formatToCharacterIterator", CHANGE).with(SHOW, CHANGE);
        format.on("""
                parse parseObject applyPattern applyLocalizedPattern setTimeZone setLenient setGroupingUsed setRoundingMode
                setMinimumFractionDigits setMaximumFractionDigits setMinimumIntegerDigits setMaximumIntegerDigits""", CHANGE);
        format.on("toPattern toLocalizedPattern clone equals hashCode", SCAN);
        catalogue.add("java.text", "", OPAQUE);
        catalogue.add("java.text", "AttributedString", UNKNOWN);
        ClassContract collator = catalogue.add("java.text", "Collator RuleBasedCollator", OPAQUE);
        catalogue.add("javax.crypto.spec", "PBEKeySpec", collator.locks(Locking.MONITOR));
        collator.on("compare", DOUBTFUL_READ);

        ClassContract matcher =
                catalogue.add("java.util.regex", "Matcher", UNSAFE).like(byIdentity);
        matcher.on(
                "find matches lookingAt region usePattern useAnchoringBounds useTransparentBounds replaceAll replaceFirst",
                CHANGE);
        matcher.on("reset", CHANGE).with(NONE).returns(Result.WRAPPER);
        matcher.on("appendReplacement", CHANGE).with(CHANGE);
        matcher.on("""
                group groupCount start end hasMatch hasAnchoringBounds hasTransparentBounds hitEnd requireEnd regionStart
                regionEnd pattern toMatchResult toString appendTail""", SCAN).with(CHANGE);

        ClassContract tokens =
                catalogue.add("java.util", "Scanner StringTokenizer", UNSAFE).like(byIdentity);
        tokens.on("<init>(Ljava/io/File; <init>(Ljava/nio/file/", NONE).modelledBy(IoContracts.FILES.read());
        tokens.on("<init>", NONE).with(NONE).returns(Result.WRAPPER);
        tokens.on("""
                next nextLine nextBoolean nextByte nextShort nextInt nextLong nextFloat nextDouble nextBigInteger
                nextBigDecimal nextToken nextElement skip findInLine findWithinHorizon format""", CHANGE).with(SHOW);

        ClassContract formatter = catalogue.add("java.util", "Formatter", UNSAFE);
        formatter.like(tokens).on(IoContracts.OPENS_FILE, NONE).modelledBy(IoContracts.FILES.written());

        ClassContract digest = catalogue
                .add("java.security", "MessageDigest", UNSAFE)
                .like(byIdentity)
                .withHiddenClasses();
        catalogue.add("java.security", "Signature", digest);
        catalogue.add("javax.crypto", "Mac Cipher", digest);
        catalogue.add("java.util.zip", "CRC32 CRC32C Adler32", digest);
        digest.on("update([B) update([BII) updateAAD([ digest([B) doFinal([B)[B doFinal([BII)[B verify", CHANGE)
                .with(SCAN);
        digest.on("update updateAAD digest doFinal init initSign initVerify setParameter reset sign", CHANGE)
                .locks(Locking.HIDDEN);
        digest.on("getValue", SCAN);
        digest.on("getInstance isEqual getAlgorithm getProvider getDigestLength getMacLength getBlockSize", NONE)
                .with(SCAN);
    }
}
