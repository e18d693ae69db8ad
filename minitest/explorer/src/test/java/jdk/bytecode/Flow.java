package jdk.bytecode;

import java.lang.classfile.CodeElement;
import java.lang.classfile.Label;
import java.lang.classfile.Opcode;
import java.lang.classfile.TypeKind;
import java.lang.classfile.instruction.ArrayLoadInstruction;
import java.lang.classfile.instruction.ArrayStoreInstruction;
import java.lang.classfile.instruction.BranchInstruction;
import java.lang.classfile.instruction.ConstantInstruction;
import java.lang.classfile.instruction.ConvertInstruction;
import java.lang.classfile.instruction.FieldInstruction;
import java.lang.classfile.instruction.InvokeDynamicInstruction;
import java.lang.classfile.instruction.InvokeInstruction;
import java.lang.classfile.instruction.LabelTarget;
import java.lang.classfile.instruction.LoadInstruction;
import java.lang.classfile.instruction.LookupSwitchInstruction;
import java.lang.classfile.instruction.MonitorInstruction;
import java.lang.classfile.instruction.NewMultiArrayInstruction;
import java.lang.classfile.instruction.NewObjectInstruction;
import java.lang.classfile.instruction.NewPrimitiveArrayInstruction;
import java.lang.classfile.instruction.NewReferenceArrayInstruction;
import java.lang.classfile.instruction.OperatorInstruction;
import java.lang.classfile.instruction.ReturnInstruction;
import java.lang.classfile.instruction.StackInstruction;
import java.lang.classfile.instruction.StoreInstruction;
import java.lang.classfile.instruction.SwitchCase;
import java.lang.classfile.instruction.TableSwitchInstruction;
import java.lang.classfile.instruction.ThrowInstruction;
import java.lang.classfile.instruction.TypeCheckInstruction;
import java.lang.constant.ClassDesc;
import java.lang.constant.MethodTypeDesc;
import java.lang.reflect.AccessFlag;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.locks.Lock;
import jdk.bytecode.Fact.Action;

/**
 * Follows the origins of values through one method, until no path brings anything new. Paths that throw or catch are left
 * out: an exception's message shows all sorts of things that the method has no other use for. A lock counts as
 * held only until the method that took it returns.
 */
final class Flow {
    final Body body;
    final int depth;

    private final Analysis analysis;
    private final Set<Origin> heldByCallers;
    private final Map<Integer, Frame> atLabels = new HashMap<>();
    private final TreeSet<Integer> pending = new TreeSet<>();

    /** The fields that it has compared with null or zero, as one does before filling a cache. */
    private final Set<String> tested = new HashSet<>();

    private Frame frame = new Frame();
    private Set<Origin> returned = Set.of();

    Flow(Analysis analysis, Body body, Set<Origin> heldByCallers, int depth) {
        this.analysis = analysis;
        this.body = body;
        this.heldByCallers = heldByCallers;
        this.depth = depth;
    }

    /** Takes any receiver first, and gives the origins of the result. */
    Set<Origin> run(List<Set<Origin>> arguments) {
        int receivers = body.is(AccessFlag.STATIC) ? 0 : 1;
        MethodTypeDesc type = body.method.methodTypeSymbol();
        for (int i = 0, slot = 0; i < arguments.size(); i++) {
            frame.store(slot, arguments.get(i));
            slot += i < receivers ? 1 : slots(type.parameterType(i - receivers));
        }
        if (body.is(AccessFlag.SYNCHRONIZED)) {
            lock(receivers == 0 ? Set.of() : arguments.getFirst());
        }
        runFrom(0);
        while (!pending.isEmpty()) {
            int label = pending.removeFirst();
            frame = new Frame(Objects.requireNonNull(atLabels.get(label)));
            runFrom(label + 1);
        }
        return returned;
    }

    Set<Origin> held() {
        Set<Origin> held = heldByCallers;
        for (Set<Origin> lock : frame.locks) {
            held = Frame.union(held, lock);
        }
        return held;
    }

    void note(Action action, Set<Origin> objects, String member) {
        for (Origin object : objects) {
            if (object.kind() != Origin.Kind.FRESH) {
                analysis.facts.add(new Fact(action, object, member, held(), body.name));
            }
        }
    }

    private void runFrom(int start) {
        int at = start;
        while (at < body.code.size() && goesOn(body.code.get(at), at)) {
            at++;
        }
    }

    /** Applies one instruction, and returns whether the next one follows it. */
    private boolean goesOn(CodeElement element, int at) {
        return switch (element) {
            case LabelTarget target -> jump(target.label(), List.of());
            case BranchInstruction branch -> branch(branch);
            case TableSwitchInstruction table -> {
                frame.pop(1);
                yield jump(table.defaultTarget(), table.cases());
            }
            case LookupSwitchInstruction table -> {
                frame.pop(1);
                yield jump(table.defaultTarget(), table.cases());
            }
            case ReturnInstruction exit -> {
                Set<Origin> value = frame.pop(exit.typeKind().slotSize());
                returned = exit.typeKind() == TypeKind.REFERENCE ? Frame.union(returned, value) : returned;
                yield false;
            }
            case ThrowInstruction _ -> false;
            case NewObjectInstruction made -> {
                Class<?> type = analysis.jdk.load(made.className().asSymbol());
                make(type, 0, at);
                yield !Throwable.class.isAssignableFrom(type);
            }
            default -> {
                apply(element, at);
                yield true;
            }
        };
    }

    private void apply(CodeElement element, int at) {
        switch (element) {
            case LoadInstruction load ->
                frame.push(frame.locals.get(load.slot()), load.typeKind().slotSize());
            case StoreInstruction store ->
                frame.store(store.slot(), frame.pop(store.typeKind().slotSize()));
            case ConstantInstruction constant ->
                frame.replace(0, constant.typeKind().slotSize());
            case ConvertInstruction convert ->
                frame.replace(convert.fromType().slotSize(), convert.toType().slotSize());
            case OperatorInstruction operator ->
                operate(operator.opcode(), operator.typeKind().slotSize());
            case StackInstruction shuffle -> frame.shuffle(shuffle.opcode());
            case TypeCheckInstruction check when check.opcode() == Opcode.INSTANCEOF -> frame.replace(1, 1);
            case TypeCheckInstruction cast -> cast(analysis.jdk.load(cast.type().asSymbol()));
            case NewPrimitiveArrayInstruction _, NewReferenceArrayInstruction _ -> make(Object[].class, 1, at);
            case NewMultiArrayInstruction array -> make(Object[].class, array.dimensions(), at);
            case ArrayLoadInstruction load -> {
                frame.pop(1);
                read(Heap.ELEMENT, load.typeKind().upperBound());
            }
            case ArrayStoreInstruction store -> {
                Set<Origin> value = frame.pop(store.typeKind().slotSize());
                frame.pop(1);
                write(Heap.ELEMENT, store.typeKind().upperBound(), value);
            }
            case FieldInstruction field -> access(field);
            case MonitorInstruction monitor when monitor.opcode() == Opcode.MONITORENTER -> lock(frame.pop(1));
            case MonitorInstruction _ -> unlock();
            case InvokeInstruction call -> invoke(call);
            case InvokeDynamicInstruction call ->
                frame.push(
                        analysis.link(call, arguments(call.typeSymbol()), body.name + at),
                        slots(call.typeSymbol().returnType()));
            default -> {}
        }
    }

    private boolean branch(BranchInstruction branch) {
        switch (branch.opcode()) {
            case GOTO, GOTO_W -> {
                return jump(branch.target(), List.of());
            }
            case IFEQ, IFNE, IFNULL, IFNONNULL -> frame.pop(1).forEach(value -> tested.add(value.name()));
            case IFLT, IFLE, IFGT, IFGE -> frame.pop(1);
            default -> frame.pop(2);
        }
        jump(branch.target(), List.of());
        return true;
    }

    private boolean jump(Label label, List<SwitchCase> others) {
        others.forEach(other -> jump(other.target(), List.of()));
        int target = Objects.requireNonNull(body.labels.get(label));
        Frame known = atLabels.get(target);
        if (known == null) {
            atLabels.put(target, new Frame(frame));
        }
        if (known == null || known.merge(frame)) {
            pending.add(target);
        }
        return false;
    }

    private void operate(Opcode opcode, int slots) {
        switch (opcode) {
            case ARRAYLENGTH, INEG, LNEG, FNEG, DNEG -> frame.replace(slots, slots);
            case LCMP, FCMPL, FCMPG, DCMPL, DCMPG -> frame.replace(2 * slots, 1);
            case LSHL, LSHR, LUSHR -> frame.replace(3, 2);
            default -> frame.replace(2 * slots, slots);
        }
    }

    private void cast(Class<?> type) {
        Set<Origin> narrowed = new LinkedHashSet<>();
        frame.pop(1).forEach(value -> narrowed.add(value.as(type)));
        frame.push(narrowed, 1);
    }

    private void make(Class<?> type, int popped, int at) {
        frame.pop(popped);
        frame.push(Set.of(Origin.fresh(body.name + at, type)), 1);
    }

    private void access(FieldInstruction field) {
        String name = Jdk.nameOf(
                analysis.jdk.load(field.owner().asSymbol()), field.name().stringValue());
        int slots = slots(field.typeSymbol());
        switch (field.opcode()) {
            case GETFIELD -> read(name, field.typeSymbol());
            case PUTFIELD -> write(name, field.typeSymbol(), frame.pop(slots));
            case PUTSTATIC -> frame.pop(slots);
            default -> {
                analysis.noteSurroundings(name, this);
                frame.replace(0, slots);
            }
        }
    }

    private void read(String field, ClassDesc type) {
        Set<Origin> objects = frame.pop(1);
        note(Action.READS, objects, field);
        frame.push(analysis.heap.read(objects, field, analysis.jdk.load(type)), slots(type));
    }

    private void write(String field, ClassDesc type, Set<Origin> value) {
        Set<Origin> objects = frame.pop(1);
        boolean fillsCache = tested.contains(field)
                && !field.equals(Heap.ELEMENT)
                && TypeKind.from(type) != TypeKind.BOOLEAN
                && value.stream().noneMatch(one -> one.kind() == Origin.Kind.PASSED && one.index() >= 0);
        if (!fillsCache) {
            note(Action.WRITES, objects, field);
        }
        analysis.heap.write(objects, field, type.isPrimitive() ? Set.of() : value);
    }

    private void invoke(InvokeInstruction call) {
        List<Set<Origin>> arguments = arguments(call.typeSymbol());
        Class<?> owner = analysis.jdk.load(call.owner().asSymbol());
        String name = call.name().stringValue();
        if (Lock.class.isAssignableFrom(owner)
                && Set.of("lock", "lockInterruptibly").contains(name)) {
            lock(frame.pop(1));
        } else if (Lock.class.isAssignableFrom(owner) && name.equals("unlock")) {
            unlock();
        } else {
            if (call.opcode() != Opcode.INVOKESTATIC) {
                arguments.addFirst(frame.pop(1));
            }
            boolean isVirtual = call.opcode() == Opcode.INVOKEVIRTUAL || call.opcode() == Opcode.INVOKEINTERFACE;
            frame.push(
                    analysis.call(new Analysis.Target(owner, name, call.typeSymbol(), isVirtual), arguments, this),
                    slots(call.typeSymbol().returnType()));
        }
    }

    private List<Set<Origin>> arguments(MethodTypeDesc type) {
        List<Set<Origin>> arguments = new ArrayList<>();
        for (ClassDesc parameter : type.parameterList().reversed()) {
            Set<Origin> value = frame.pop(slots(parameter));
            arguments.addFirst(Analysis.isValue(parameter) ? Set.of() : value);
        }
        return arguments;
    }

    private void lock(Set<Origin> objects) {
        Set<Origin> shared = new LinkedHashSet<>(objects.isEmpty() ? Set.of(Origin.ELSEWHERE) : objects);
        shared.removeIf(object -> object.kind() == Origin.Kind.FRESH);
        note(Action.LOCKS, shared, body.name);
        frame.locks.add(shared);
    }

    private void unlock() {
        frame.pop(1);
        if (!frame.locks.isEmpty()) {
            frame.locks.removeLast();
        }
    }

    private static int slots(ClassDesc type) {
        return TypeKind.from(type).slotSize();
    }
}
