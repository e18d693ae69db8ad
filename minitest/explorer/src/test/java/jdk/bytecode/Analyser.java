package jdk.bytecode;

import java.lang.constant.ConstantDescs;
import java.lang.constant.MethodTypeDesc;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import jdk.bytecode.Origin.Kind;

/**
 * Reads the JDK's bytecode to learn what a call may do. It looks for mistakes, and proves nothing: it gives up at some
 * depth, and sees neither native code nor what Unsafe and VarHandles do.
 */
public final class Analyser {
    /** What a call may do, and the classes of the new objects that it may return. */
    public record Behaviour(Set<Fact> facts, List<Class<?>> made) {}

    private final Jdk jdk = new Jdk();
    private final Set<String> leftOut;
    private final Surroundings surroundings;

    /** @param leftOut the methods not to look into, each as "Class.name" or "Class.*" */
    public Analyser(Set<String> leftOut) {
        this.leftOut = leftOut;
        surroundings = new Surroundings(jdk, leftOut);
    }

    /** The class whose code runs for that call. */
    public Class<?> ownerOf(Class<?> type, String name, MethodTypeDesc descriptor) {
        return jdk.resolve(type, name + descriptor.descriptorString())
                .<Class<?>>map(body -> body.owner)
                .orElse(type);
    }

    /** For a call on an object of just this class. */
    public Behaviour of(Class<?> type, String name, MethodTypeDesc descriptor, boolean isStatic) {
        List<Set<Origin>> arguments = new ArrayList<>();
        if (name.equals(ConstantDescs.INIT_NAME)) {
            arguments.add(Set.of(Origin.fresh("the new object", type)));
        } else if (!isStatic) {
            arguments.add(Set.of(new Origin(Kind.PASSED, Origin.RECEIVER, "", type, true)));
        }
        for (int i = 0; i < descriptor.parameterCount(); i++) {
            arguments.add(
                    Analysis.isValue(descriptor.parameterType(i))
                            ? Set.of()
                            : Set.of(Origin.of(Kind.PASSED, i, "", jdk.load(descriptor.parameterType(i)))));
        }
        Analysis analysis = new Analysis(jdk, surroundings, leftOut);
        Set<Origin> result = jdk.resolve(type, name + descriptor.descriptorString())
                .filter(body -> !body.isAmong(leftOut))
                .map(body -> new Flow(analysis, body, Set.of(), 0).run(arguments))
                .orElse(Set.of());
        return new Behaviour(
                analysis.facts,
                result.stream()
                        .filter(one -> one.kind() == Kind.FRESH && one.isExact())
                        .<Class<?>>map(Origin::type)
                        .toList());
    }
}
