package minitest.model.call;

import static java.lang.constant.ConstantDescs.CD_Object;
import static java.lang.constant.ConstantDescs.INIT_NAME;

import java.lang.constant.ClassDesc;
import java.lang.constant.MethodTypeDesc;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import minitest.model.Catalogue;
import minitest.model.ClassContract;
import minitest.model.Contract;
import minitest.model.Contract.Trait;
import minitest.model.Effect;
import minitest.model.Kind;
import minitest.model.Result;
import minitest.model.Sharing;

/** A method outside the program as one call names it, and its contract in each class that the call turns out to be on. */
public final class JdkMethod {
    public enum Dispatch {
        STATIC,
        VIRTUAL,
        /** A constructor, or a call through {@code super}. */
        SPECIAL
    }

    /** A contract, with the effects on its arguments matched to this overload's parameters. */
    record Binding(ClassContract type, Contract contract, List<Argument> arguments) {}

    private static final Map<String, JdkMethod> BY_KEY = new ConcurrentHashMap<>();

    /** The constant by which rewritten code names it. */
    public final String key;

    public final Dispatch dispatch;
    public final ClassDesc owner;
    public final String name;
    public final MethodTypeDesc type;
    final String nameAndDescriptor;
    final boolean takesFunction;

    /** For the class that the call names. */
    final Binding declared;

    private final Map<ClassContract, Binding> bindings = new ConcurrentHashMap<>(2);
    private Binding latest;

    private JdkMethod(String key) {
        String[] parts = key.split(" ", 4);
        this.key = key;
        dispatch = Dispatch.valueOf(parts[0]);
        owner = ClassDesc.ofDescriptor(parts[1]);
        name = parts[2];
        type = MethodTypeDesc.ofDescriptor(parts[3]);
        nameAndDescriptor = name + parts[3];
        takesFunction = type.parameterList().stream().anyMatch(parameter -> kindOf(parameter) == Kind.FUNCTION);
        declared = bind(Catalogue.of(Catalogue.isFinalInObject(name, parts[3]) ? CD_Object : owner));
        latest = declared;
    }

    public static JdkMethod of(Dispatch dispatch, ClassDesc owner, String name, MethodTypeDesc type) {
        return of(dispatch + " " + owner.descriptorString() + " " + name + " " + type.descriptorString());
    }

    public static JdkMethod of(String key) {
        JdkMethod known = BY_KEY.get(key);
        // Interned like the constant that the hooks pass, so that a look-up compares no characters.
        return known != null ? known : BY_KEY.computeIfAbsent(key.intern(), JdkMethod::new);
    }

    public Contract contract() {
        return declared.contract;
    }

    Binding in(ClassContract receiver) {
        Binding known = latest;
        if (known.type != receiver) {
            known = bindings.computeIfAbsent(receiver, this::bind);
            latest = known;
        }
        return known;
    }

    /** Whether a call can do anything that the explorer must know of. */
    public boolean needsWatching() {
        boolean onReceiver = hasReceiver()
                && (contract().effect != Effect.NONE
                        || (declared.type.sharing != Sharing.HARMLESS
                                && !Catalogue.isFinalInObject(name, type.descriptorString())));
        return onReceiver
                || !declared.arguments.isEmpty()
                || contract().hasMoreThanEffects()
                || (contract().is(Trait.MODELLED) && !isConstructor());
    }

    public boolean hasReceiver() {
        return dispatch != Dispatch.STATIC && !isConstructor();
    }

    public boolean isConstructor() {
        return name.equals(INIT_NAME);
    }

    /** Whether the model may pass something else in place of this argument. */
    public boolean mayReplaceArgument(int index) {
        ClassDesc parameter = type.parameterType(index);
        return kindOf(parameter) == Kind.FUNCTION
                || (parameter.equals(CD_Object) && contract().is(Trait.PRINTS));
    }

    /** Whether the model may hand the program something else in place of the result. */
    public boolean mayReplaceResult() {
        return contract().result() == Result.UNORDERED
                || kindOf(type.returnType()) == Kind.SPLITERATOR
                || returnsStream();
    }

    public boolean isOnStream() {
        return hasReceiver() && declared.type.kind == Kind.STREAM;
    }

    public boolean returnsStream() {
        return kindOf(type.returnType()) == Kind.STREAM;
    }

    private static Kind kindOf(ClassDesc type) {
        return type.isPrimitive() ? Kind.OTHER : Catalogue.of(type).kind;
    }

    private Binding bind(ClassContract of) {
        Contract contract = of.of(name, type.descriptorString());
        return new Binding(of, contract, Argument.allOf(contract, type));
    }

    /** For example "ByteBuffer.put", or "new Scanner". */
    @Override
    public String toString() {
        String simple = owner.displayName().replace('$', '.');
        return isConstructor() ? "new " + simple : simple + "." + name;
    }
}
