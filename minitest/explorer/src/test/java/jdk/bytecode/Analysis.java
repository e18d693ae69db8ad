package jdk.bytecode;

import java.lang.classfile.instruction.InvokeDynamicInstruction;
import java.lang.constant.ClassDesc;
import java.lang.constant.ConstantDescs;
import java.lang.constant.DirectMethodHandleDesc;
import java.lang.constant.MethodTypeDesc;
import java.lang.reflect.AccessFlag;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import jdk.bytecode.Fact.Action;
import jdk.bytecode.Origin.Kind;

/** Follows one call into those that it makes, for as long as they are given anything of the first caller's. */
final class Analysis {
    private static final int DEPTH = 8;

    /** A method as an instruction names it. */
    record Target(Class<?> owner, String name, MethodTypeDesc type, boolean isVirtual) {}

    private record Context(Body body, List<Set<Origin>> arguments, Set<Origin> held) {}

    private record Lambda(String method, DirectMethodHandleDesc code, List<Set<Origin>> captured) {}

    final Jdk jdk;
    final Heap heap = new Heap();
    final Set<Fact> facts = new LinkedHashSet<>();

    private final Surroundings surroundings;
    private final Set<String> leftOut;
    private final Map<Context, Set<Origin>> results = new HashMap<>();
    private final Map<Origin, Lambda> lambdas = new HashMap<>();

    Analysis(Jdk jdk, Surroundings surroundings, Set<String> leftOut) {
        this.jdk = jdk;
        this.surroundings = surroundings;
        this.leftOut = leftOut;
    }

    /** Whether it is not worth following, since nothing can be done to it. */
    static boolean isValue(ClassDesc type) {
        return type.isPrimitive() || type.equals(ConstantDescs.CD_String) || type.equals(ConstantDescs.CD_Class);
    }

    /** Takes any receiver first, and gives the origins of the result. */
    Set<Origin> call(Target target, List<Set<Origin>> arguments, Flow caller) {
        if (noteSurroundings(jdk.declaredName(target.owner, target.name, target.type.descriptorString()), caller)) {
            return Set.of();
        }
        if (!target.isVirtual) {
            return resolve(target.owner, target)
                    .map(body -> follow(body, arguments, caller))
                    .orElse(Set.of());
        }
        Set<Origin> result = Set.of();
        for (Origin receiver : arguments.getFirst().isEmpty() ? Set.of(Origin.ELSEWHERE) : arguments.getFirst()) {
            List<Set<Origin>> narrowed = new ArrayList<>(arguments);
            narrowed.set(0, receiver.kind() == Kind.ELSEWHERE ? Set.of() : Set.of(receiver));
            result = Frame.union(result, dispatch(target, receiver, narrowed, caller));
        }
        return result;
    }

    /** Makes a lambda. Whatever else is linked dynamically is taken to give a value. */
    Set<Origin> link(InvokeDynamicInstruction site, List<Set<Origin>> captured, String place) {
        if (!site.bootstrapMethod().owner().displayName().equals("LambdaMetafactory")) {
            return Set.of();
        }
        Origin lambda = Origin.fresh(place, jdk.load(site.typeSymbol().returnType()));
        lambdas.put(
                lambda,
                new Lambda(
                        site.name().stringValue(),
                        (DirectMethodHandleDesc) site.bootstrapArgs().get(1),
                        captured));
        captured.forEach(value -> heap.write(Set.of(lambda), "captured", value));
        return Set.of(lambda);
    }

    boolean noteSurroundings(String member, Flow user) {
        if (Surroundings.includes(member) && user.depth <= Surroundings.DEPTH) {
            noteSurroundings(member, user.body.name);
        }
        return Surroundings.includes(member);
    }

    private void noteSurroundings(String member, String where) {
        Action action = Surroundings.CONSOLE.contains(member) ? Action.PRINTS : Action.REACHES_OUT;
        facts.add(new Fact(action, Origin.ELSEWHERE, member, Set.of(), where));
    }

    private Set<Origin> dispatch(Target target, Origin receiver, List<Set<Origin>> arguments, Flow caller) {
        Lambda lambda = lambdas.get(receiver);
        if (lambda != null && lambda.method.equals(target.name)) {
            return apply(lambda, arguments, caller);
        }
        boolean isOfOwner = target.owner.isAssignableFrom(receiver.type());
        if (receiver.isExact() && !isOfOwner) {
            // A cast on the way here would have failed.
            return Set.of();
        }
        Class<?> type = isOfOwner ? receiver.type() : target.owner;
        Optional<Body> known = resolve(type, target);
        boolean isOpen = !receiver.isExact()
                && !type.isArray()
                && (type == Object.class || Modifier.isAbstract(type.getModifiers()))
                && known.filter(body -> body.is(AccessFlag.FINAL) || !body.is(AccessFlag.PUBLIC))
                        .isEmpty();
        String member = Jdk.nameOf(type, target.name);
        if (isOpen && Jdk.isExported(type) && !type.isSealed()) {
            if (!receiver.isCallers()) {
                return Set.of();
            }
            caller.note(Action.CALLS_BACK, Set.of(receiver), member);
            ClassDesc answer = target.type.returnType();
            return isValue(answer)
                    ? Set.of()
                    : Set.of(Origin.of(Kind.ANSWER, receiver.index(), "an answer", jdk.load(answer)));
        }
        if (receiver.isCallers() && !target.name.equals("getClass")) {
            caller.note(Action.CALLS, Set.of(receiver), member);
        }
        // The classes that implement a private interface are nested with it, as a rule.
        Stream<Class<?>> candidates = known.isPresent() || receiver.isExact()
                ? Stream.of(type)
                : Stream.of(type.getNestMembers())
                        .filter(type::isAssignableFrom)
                        .sorted(Comparator.comparing(Class::getName));
        return candidates
                .flatMap(candidate -> resolve(candidate, target).stream())
                .map(body -> follow(body, arguments, caller))
                .reduce(Set.of(), Frame::union);
    }

    private Set<Origin> apply(Lambda lambda, List<Set<Origin>> arguments, Flow caller) {
        DirectMethodHandleDesc code = lambda.code;
        List<Set<Origin>> all = new ArrayList<>(lambda.captured);
        all.addAll(arguments.subList(1, arguments.size()));
        boolean isVirtual = code.kind() == DirectMethodHandleDesc.Kind.VIRTUAL
                || code.kind() == DirectMethodHandleDesc.Kind.INTERFACE_VIRTUAL;
        MethodTypeDesc type = MethodTypeDesc.ofDescriptor(code.lookupDescriptor());
        // One that is bound to itself would be applied for ever.
        return code.kind() == DirectMethodHandleDesc.Kind.CONSTRUCTOR
                        || (isVirtual && all.getFirst().containsAll(arguments.getFirst()))
                ? Set.of()
                : call(new Target(jdk.load(code.owner()), code.methodName(), type, isVirtual), all, caller);
    }

    private Set<Origin> follow(Body body, List<Set<Origin>> arguments, Flow caller) {
        if (body.isAmong(leftOut)) {
            return Set.of();
        }
        if (body.name.equals("System.arraycopy")) {
            caller.note(Action.READS, arguments.get(0), Heap.ELEMENT);
            caller.note(Action.WRITES, arguments.get(2), Heap.ELEMENT);
            heap.write(arguments.get(2), Heap.ELEMENT, heap.read(arguments.get(0), Heap.ELEMENT, Object.class));
            return Set.of();
        }
        if (caller.depth == DEPTH) {
            return Set.of();
        }
        if (arguments.stream().noneMatch(heap::leadsToCaller)) {
            surroundings.reachedBy(body, caller.depth + 1).forEach(this::noteSurroundings);
            return Set.of();
        }
        Context context = new Context(body, arguments, caller.held());
        // A recursive call finds the empty set.
        Set<Origin> result = results.putIfAbsent(context, Set.of());
        if (result == null) {
            result = new Flow(this, body, context.held, caller.depth + 1).run(arguments);
            results.put(context, result);
        }
        return result;
    }

    private Optional<Body> resolve(Class<?> type, Target target) {
        return jdk.resolve(type, target.name + target.type.descriptorString());
    }
}
