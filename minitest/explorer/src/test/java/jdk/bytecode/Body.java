package jdk.bytecode;

import java.lang.classfile.CodeElement;
import java.lang.classfile.Label;
import java.lang.classfile.MethodModel;
import java.lang.classfile.instruction.LabelTarget;
import java.lang.reflect.AccessFlag;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** One method of the JDK's, with its code. A native or an abstract one has none. */
final class Body {
    final Class<?> owner;
    final MethodModel method;

    /** As "Class.name". */
    final String name;

    final List<CodeElement> code;
    final Map<Label, Integer> labels = new HashMap<>();
    private final String siblings;

    Body(Class<?> owner, MethodModel method) {
        this.owner = owner;
        this.method = method;
        name = Jdk.nameOf(owner, method.methodName().stringValue());
        siblings = Jdk.nameOf(owner, "*");
        code = method.code().map(model -> model.elementList()).orElse(List.of());
        for (int i = 0; i < code.size(); i++) {
            if (code.get(i) instanceof LabelTarget target) {
                labels.put(target.label(), i);
            }
        }
    }

    /** Whether it is in the list, by its own name or as "Class.*". */
    boolean isAmong(Set<String> names) {
        return names.contains(name) || names.contains(siblings);
    }

    boolean is(AccessFlag flag) {
        return method.flags().has(flag);
    }
}
