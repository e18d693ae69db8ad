package jdk;

import java.lang.constant.ConstantDescs;
import java.lang.constant.MethodTypeDesc;
import java.lang.invoke.MethodType;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jdk.bytecode.Jdk;
import minitest.model.Catalogue;
import minitest.model.ClassContract;
import minitest.model.Contract;
import minitest.model.Contract.Trait;
import minitest.model.Effect;
import minitest.model.Locking;
import minitest.model.Rewrite;
import minitest.model.Sharing;
import minitest.model.call.Arguments;
import minitest.model.call.JdkMethod;
import minitest.model.call.JdkMethod.Dispatch;

/** What the catalogue says of one method or constructor, when it is called on an object of one class. */
record Claim(Receiver receiver, String name, MethodTypeDesc descriptor, boolean isStatic) {
    /** The name and descriptor of each of a class's public methods. */
    private static final ClassValue<Set<String>> METHODS = new ClassValue<>() {
        @Override
        protected Set<String> computeValue(Class<?> type) {
            return Stream.of(type.getMethods())
                    .map(method -> method.getName() + descriptorOf(method).descriptorString())
                    .collect(Collectors.toSet());
        }
    };

    /**
     * A class with its contract.
     *
     * @param root the contract of what it is a view of, or else its own again
     * @param isWrapper whether it is a synchronised wrapper, or a view of one
     */
    record Receiver(Class<?> type, ClassContract contract, ClassContract root, boolean isWrapper) {
        Receiver(Class<?> type, ClassContract contract) {
            this(type, contract, contract, false);
        }

        /** One for each thing that a program can call. */
        List<Claim> claims() {
            List<Executable> all = new ArrayList<>(Jdk.isExported(type) ? List.of(type.getConstructors()) : List.of());
            for (Class<?> parent :
                    Jdk.supertypesOf(type).stream().filter(Jdk::isExported).toList()) {
                Stream.of(parent.getDeclaredMethods())
                        .filter(method -> Modifier.isPublic(method.getModifiers()))
                        .filter(method ->
                                !Modifier.isStatic(method.getModifiers()) || method.getDeclaringClass() == type)
                        .forEach(all::add);
            }
            return all.stream()
                    .map(this::claimOf)
                    .filter(claim -> !Catalogue.isFinalInObject(claim.name, claim.descriptor.descriptorString()))
                    .distinct()
                    .sorted(Comparator.comparing(claim -> claim.name + claim.descriptor.descriptorString()))
                    .toList();
        }

        private Claim claimOf(Executable member) {
            return new Claim(this, nameOf(member), descriptorOf(member), Modifier.isStatic(member.getModifiers()));
        }
    }

    static String nameOf(Executable member) {
        return member instanceof Method ? member.getName() : ConstantDescs.INIT_NAME;
    }

    static MethodTypeDesc descriptorOf(Executable member) {
        Class<?> result = member instanceof Method method ? method.getReturnType() : void.class;
        return MethodType.methodType(result, member.getParameterTypes())
                .describeConstable()
                .orElseThrow();
    }

    Contract contract() {
        return receiver.contract.of(name, descriptor.descriptorString());
    }

    boolean hasReceiver() {
        return !isStatic && !name.equals(ConstantDescs.INIT_NAME);
    }

    Effect effectOn(int argument) {
        return Arguments.effectOn(argument, contract(), descriptor);
    }

    Locking locking() {
        return receiver.contract.lockingOf(contract());
    }

    /** The classes that a call of it can name. */
    List<Class<?>> owners() {
        return hasReceiver()
                ? Jdk.supertypesOf(receiver.type).stream()
                        .filter(type -> Jdk.isExported(type) && isIn(type))
                        .toList()
                : List.of(receiver.type);
    }

    private boolean isIn(Class<?> type) {
        return METHODS.get(type).contains(name + descriptor.descriptorString());
    }

    /** Whether the rewriter puts hooks around a call that names this class. */
    boolean isHookedThrough(Class<?> owner) {
        Dispatch dispatch = isStatic ? Dispatch.STATIC : hasReceiver() ? Dispatch.VIRTUAL : Dispatch.SPECIAL;
        return JdkMethod.of(dispatch, owner.describeConstable().orElseThrow(), name, descriptor)
                .needsWatching();
    }

    /** Whether any run that calls it is no proof. */
    boolean isAlwaysDoubted() {
        return contract().is(Trait.NOT_FOLLOWED)
                || (receiver.root.sharing == Sharing.UNKNOWN && contract().effect != Effect.NONE);
    }

    /** Whether other code runs in its place. */
    boolean isReplaced() {
        return receiver.root.sharing == Sharing.MODELLED
                || switch (contract().rewrite()) {
                    case Rewrite.Replace(Class<?> home) ->
                        Stream.of(home.getMethods())
                                .anyMatch(method -> method.getName().equals(name));
                    case Rewrite.Refuse _, Rewrite.Rename _, Rewrite.SupplyArgument _ -> true;
                    case null, default -> false;
                };
    }

    @Override
    public String toString() {
        String signature = descriptor.displayDescriptor();
        return Jdk.nameOf(receiver.type, name) + signature.substring(0, signature.indexOf(')') + 1);
    }
}
