package minitest.model.call;

import static java.lang.constant.ConstantDescs.CD_Object;
import static java.lang.constant.ConstantDescs.CD_int;
import static java.util.Objects.requireNonNull;

import java.lang.constant.ClassDesc;
import java.lang.constant.MethodTypeDesc;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import minitest.model.Catalogue;
import minitest.model.Contract;
import minitest.model.Effect;
import minitest.model.Kind;
import minitest.model.Range;
import minitest.model.Sharing;
import org.jspecify.annotations.Nullable;

/**
 * What a method does to one of its arguments.
 *
 * @param range null for the whole
 * @param arrayDepth in showing or comparing, how many levels of arrays are looked into
 */
record Argument(int index, Effect effect, @Nullable Range range, int arrayDepth) {
    /** Leaves out those to which it does nothing. */
    static List<Argument> allOf(Contract contract, MethodTypeDesc method) {
        List<Argument> all = new ArrayList<>();
        for (int i = 0, counted = 0; i < method.parameterCount(); i++) {
            ClassDesc type = method.parameterType(i);
            if (type.isPrimitive() || Catalogue.of(type).sharing == Sharing.HARMLESS) {
                continue;
            }
            Effect effect = contract.effectOnArgument(counted++);
            boolean twoIntsFollow = i + 2 < method.parameterCount()
                    && method.parameterType(i + 1).equals(CD_int)
                    && method.parameterType(i + 2).equals(CD_int);
            boolean ranged = contract.range().compareTo(Range.FROM_AND_TO) > 0 || (twoIntsFollow && type.isArray());
            if (looksInside(effect)
                    && (ranged || (type.isArray() ? type.componentType().isPrimitive() : !type.equals(CD_Object)))) {
                effect = Effect.SCAN;
            }
            boolean isStored = type.equals(CD_Object) && !ranged && (effect == Effect.SCAN || effect == Effect.COPY);
            if (effect != Effect.NONE && !isStored && !holdsOurs(type)) {
                int depth = contract.is(Contract.Trait.DEEP) ? Integer.MAX_VALUE : type.isArray() ? 1 : 0;
                all.add(new Argument(i, effect, ranged ? contract.range() : null, depth));
            }
        }
        return List.copyOf(all);
    }

    static boolean looksInside(Effect effect) {
        return effect == Effect.SHOW || effect == Effect.COMPARE;
    }

    /** Such as the cases of a select, which nobody else has. */
    private static boolean holdsOurs(ClassDesc type) {
        return type.isArray() && Catalogue.of(type.componentType()).kind == Kind.WORKBOOK;
    }

    /** Shows the user each part, from one index up to another. */
    void forEachPart(Range part, @Nullable Object[] all, BiConsumer<Integer, Integer> user) {
        int first = number(all, index + 1);
        switch (part) {
            case OFFSET_AND_LENGTH -> user.accept(first, first + number(all, index + 2));
            case FROM_AND_TO -> user.accept(first, number(all, index + 2));
            case ARRAYCOPY -> user.accept(first, first + number(all, all.length - 1));
            case PREFIX -> user.accept(0, first);
            case GET_CHARS -> user.accept(first, first + number(all, 1) - number(all, 0));
            case INDEXES -> {
                user.accept(first, first + 1);
                if (all[index] instanceof List<?> && all[all.length - 1] instanceof Integer second) {
                    user.accept(second, second + 1);
                }
            }
        }
    }

    static int number(@Nullable Object[] all, int index) {
        return (Integer) requireNonNull(all[index]);
    }
}
