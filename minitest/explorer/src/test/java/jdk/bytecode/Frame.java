package jdk.bytecode;

import java.lang.classfile.Opcode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The origins of a method's locals and operands at one point, and the locks that it has taken. A long fills two slots. */
final class Frame {
    final List<Set<Origin>> locals;
    final List<Set<Origin>> locks;
    private final List<Set<Origin>> stack;

    Frame() {
        locals = new ArrayList<>();
        locks = new ArrayList<>();
        stack = new ArrayList<>();
    }

    Frame(Frame other) {
        locals = new ArrayList<>(other.locals);
        locks = new ArrayList<>(other.locks);
        stack = new ArrayList<>(other.stack);
    }

    static Set<Origin> union(Set<Origin> some, Set<Origin> others) {
        if (some.containsAll(others)) {
            return some;
        }
        Set<Origin> all = new LinkedHashSet<>(some);
        all.addAll(others);
        return all;
    }

    void store(int slot, Set<Origin> value) {
        while (locals.size() <= slot) {
            locals.add(Set.of());
        }
        locals.set(slot, value);
    }

    void push(Set<Origin> value, int slots) {
        for (int i = 0; i < slots; i++) {
            stack.add(value);
        }
    }

    Set<Origin> pop(int slots) {
        Set<Origin> value = Set.of();
        for (int i = 0; i < slots; i++) {
            value = stack.removeLast();
        }
        return value;
    }

    /** For an instruction that makes a primitive. */
    void replace(int popped, int pushed) {
        pop(popped);
        push(Set.of(), pushed);
    }

    void shuffle(Opcode opcode) {
        switch (opcode) {
            case POP -> pop(1);
            case POP2 -> pop(2);
            case DUP -> duplicate(1, 0);
            case DUP_X1 -> duplicate(1, 1);
            case DUP_X2 -> duplicate(1, 2);
            case DUP2 -> duplicate(2, 0);
            case DUP2_X1 -> duplicate(2, 1);
            case DUP2_X2 -> duplicate(2, 2);
            default -> Collections.swap(stack, stack.size() - 1, stack.size() - 2);
        }
    }

    /** Adds what another path brings here, and returns whether that was news. */
    boolean merge(Frame other) {
        boolean inLocals = merge(locals, other.locals);
        return merge(stack, other.stack) || inLocals;
    }

    private static boolean merge(List<Set<Origin>> mine, List<Set<Origin>> theirs) {
        boolean changed = false;
        for (int i = 0; i < Math.min(mine.size(), theirs.size()); i++) {
            changed |= !mine.get(i).containsAll(theirs.get(i));
            mine.set(i, union(mine.get(i), theirs.get(i)));
        }
        return changed;
    }

    private void duplicate(int slots, int below) {
        stack.addAll(stack.size() - slots - below, List.copyOf(stack.subList(stack.size() - slots, stack.size())));
    }
}
