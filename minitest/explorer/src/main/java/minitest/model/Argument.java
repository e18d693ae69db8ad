package minitest.model;

import static java.lang.constant.ConstantDescs.CD_Object;
import static java.lang.constant.ConstantDescs.CD_int;
import static java.util.Objects.requireNonNull;
import static minitest.model.Effect.CHANGE;
import static minitest.model.Effect.COMPARE;
import static minitest.model.Effect.DOUBT;
import static minitest.model.Effect.DOUBTFUL_READ;
import static minitest.model.Effect.OVERWRITE;
import static minitest.model.Effect.SCAN;
import static minitest.model.Effect.SHOW;

import java.lang.constant.ClassDesc;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What a method does to one of its arguments. The rules go by the parameter's type and the JDK's
 * conventions for ranges, and end in a doubt.
 *
 * @param range the part of an array or list, worked out from all the arguments; null for the whole
 * @param arrayDepth in showing or comparing, how many levels of arrays are looked into
 */
record Argument(int index, Effect effect, @Nullable Function<@Nullable Object[], Range> range, int arrayDepth) {
    record Range(int from, int to) {}

    private static final int DEEP = Integer.MAX_VALUE;
    private static final String SHOWS = "print.*|valueOf|append|insert|format.*|toString|deepToString";
    private static final String COMPARES = "equals|deepEquals|hash|hashCode|deepHashCode";

    static List<Argument> of(Signature method) {
        List<Argument> uses = new ArrayList<>();
        if (method.is("java/lang/System", "arraycopy")) {
            uses.add(new Argument(0, SCAN, all -> offsetAndLength(all, 1, 4), 0));
            uses.add(new Argument(2, OVERWRITE, all -> offsetAndLength(all, 3, 4), 0));
        } else if (method.is("java/util/Collections", "swap")) {
            uses.add(new Argument(0, OVERWRITE, all -> single(all, 1), 0));
            uses.add(new Argument(0, OVERWRITE, all -> single(all, 2), 0));
        } else if (method.is("java/lang/reflect/Array", "(get|set)(?!Length).*")) {
            uses.add(new Argument(0, method.isNamed("get.*") ? SCAN : OVERWRITE, all -> single(all, 1), 0));
        } else {
            for (int i = method.result == Signature.Result.WRAPPER ? 1 : 0; i < method.type.parameterCount(); i++) {
                Argument use = of(method, i);
                if (use != null) {
                    uses.add(use);
                }
            }
        }
        return List.copyOf(uses);
    }

    private static @Nullable Argument of(Signature method, int index) {
        ClassDesc type = method.type.parameterType(index);
        if (Signature.is(Signature.CONTAINER, type)) {
            return whole(index, onContainer(method, index));
        }
        if (method.is("minitest/Expect", "equal")) {
            return new Argument(index, COMPARE, null, DEEP);
        }
        if (!method.is("(javax?/|\\[).*", ".*")
                || !Signature.mayBeWatched(type)
                || method.result == Signature.Result.KEEPER) {
            return null;
        }
        if (type.isArray()) {
            return method.result == Signature.Result.FILLED_ARRAY ? null : onArray(method, index);
        }
        return type.equals(CD_Object) ? onAnything(method, index) : whole(index, onObject(method, type));
    }

    private static Effect onContainer(Signature method, int index) {
        if (method.isNamed("drainTo") || method.is("java/util/Collections", "addAll")) {
            return CHANGE;
        }
        return index == 0 && method.is("java/util/Collections", "sort|shuffle|reverse|fill|rotate|replaceAll|copy")
                ? OVERWRITE
                : SCAN;
    }

    /** A parameter of this type is an element, which is only stored, unless it is shown, compared or a key. */
    private static @Nullable Argument onAnything(Signature method, int index) {
        int depth = method.isNamed("deep.*") ? DEEP : 0;
        if (method.isNamed(SHOWS) || method.is("java/lang/AssertionError", "<init>")) {
            return new Argument(index, SHOW, null, depth);
        }
        boolean isKey = index == 0
                && (method.is("java/util/.*(Map|Set)", "get.*|put.*|compute.*|merge|add")
                        || method.isNamed("contains.*|remove|indexOf|lastIndexOf"));
        return isKey || method.isNamed(COMPARES) ? new Argument(index, COMPARE, null, depth) : null;
    }

    private static Effect onObject(Signature method, ClassDesc type) {
        if (Signature.is(Signature.CURSOR, type)) {
            return DOUBTFUL_READ;
        }
        if (Signature.is("Ljava/lang/(StringBuilder|StringBuffer|Appendable);", type)) {
            return method.is("java/lang/String\\w*", ".*") ? SCAN : CHANGE;
        }
        return Signature.is(
                        "Ljava/(lang/CharSequence|util/(Date|BitSet|StringJoiner|\\w+Statistics|Map\\$Entry));", type)
                ? SCAN
                : DOUBT;
    }

    private static Argument onArray(Signature method, int index) {
        boolean holdsObjects = method.type.parameterType(index).equals(CD_Object.arrayType());
        boolean ranged = method.type.parameterCount() > index + 2
                && method.type.parameterList().subList(index + 1, index + 3).equals(List.of(CD_int, CD_int));
        if (holdsObjects && !ranged && method.isNamed(SHOWS + "|" + COMPARES)) {
            return new Argument(
                    index, method.isNamed(SHOWS) ? SHOW : COMPARE, null, method.isNamed("deep.*") ? DEEP : 1);
        }
        if (method.is("java/util/Arrays", "copyOf")) {
            return new Argument(index, SCAN, all -> new Range(0, number(all, 1)), 0);
        }
        if (method.isNamed("getChars") && index == 2) {
            return new Argument(
                    index,
                    OVERWRITE,
                    all -> new Range(number(all, 3), number(all, 3) + number(all, 1) - number(all, 0)),
                    0);
        }
        Effect effect = onElements(method);
        if (!ranged) {
            return whole(index, effect);
        }
        return method.is("java/util/(Arrays|HexFormat)", ".*")
                ? new Argument(index, effect, all -> new Range(number(all, index + 1), number(all, index + 2)), 0)
                : new Argument(index, effect, all -> offsetAndLength(all, index + 1, index + 2), 0);
    }

    private static Effect onElements(Signature method) {
        if (method.is("java/util/Arrays", ".*")) {
            return method.isNamed("fill|sort|setAll|parallel.*") ? OVERWRITE : SCAN;
        }
        if (method.isNamed("nextBytes|read.*|copyInto") || method.is("java/nio/\\w*Buffer", "get")) {
            return OVERWRITE;
        }
        // With two arrays, the second is where the answer goes.
        boolean transformsOne = method.isNamed("(en|de)code.*|update.*|doFinal|digest")
                && method.type.parameterCount() != 2
                && method.type.parameterList().stream()
                                .filter(ClassDesc::isArray)
                                .count()
                        == 1
                && !method.type.returnType().equals(CD_int);
        return transformsOne
                        || method.isNamed(
                                SHOWS + "|<init>|of.*|copyValueOf|join|addAll|write.*|put|isEqual|parseHex|verify")
                ? SCAN
                : DOUBT;
    }

    private static Argument whole(int index, Effect effect) {
        return new Argument(index, effect, null, 0);
    }

    private static Range offsetAndLength(@Nullable Object[] all, int offset, int length) {
        return new Range(number(all, offset), number(all, offset) + number(all, length));
    }

    private static Range single(@Nullable Object[] all, int index) {
        return new Range(number(all, index), number(all, index) + 1);
    }

    static int number(@Nullable Object[] all, int index) {
        return (Integer) requireNonNull(all[index]);
    }
}
