package minitest.rewrite;

import java.io.ByteArrayInputStream;
import java.lang.classfile.Attributes;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassHierarchyResolver;
import java.lang.classfile.ClassModel;
import java.lang.classfile.FieldModel;
import java.lang.classfile.MethodModel;
import java.lang.classfile.constantpool.ClassEntry;
import java.lang.constant.ClassDesc;
import java.lang.constant.ConstantDescs;
import java.lang.reflect.AccessFlag;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The classes that are to be rewritten, as they were compiled. Names here have slashes. */
final class Program {
    /** A field, with the class that declares it. */
    record Declared(ClassModel owner, FieldModel field) {
        boolean is(AccessFlag flag) {
            return field.flags().has(flag);
        }

        String qualifiedName() {
            return owner.thisClass().asInternalName() + "." + field.fieldName().stringValue();
        }
    }

    final ClassFile format;
    private final Function<String, byte @Nullable []> classFiles;
    private final ClassLoader others;
    private final Supplier<Collection<String>> binaryNames;
    private final Map<String, Optional<ClassModel>> parsed = new HashMap<>();
    private @Nullable List<ClassModel> librarySubclasses;

    Program(
            Function<String, byte @Nullable []> classFiles,
            Supplier<Collection<String>> binaryNames,
            ClassLoader others) {
        this.classFiles = classFiles;
        this.binaryNames = binaryNames;
        this.others = others;
        ClassHierarchyResolver own = ClassHierarchyResolver.ofResourceParsing(type -> {
            String descriptor = type.descriptorString();
            byte[] bytes = bytesOf(descriptor.substring(1, descriptor.length() - 1));
            return bytes == null ? null : new ByteArrayInputStream(bytes);
        });
        format = ClassFile.of(ClassFile.ClassHierarchyResolverOption.of(
                own.orElse(ClassHierarchyResolver.ofClassLoading(others)).cached()));
    }

    /** Null if the class is not one of the program's. */
    @Nullable
    ClassModel find(String name) {
        return parsed.computeIfAbsent(
                        name, _ -> Optional.ofNullable(bytesOf(name)).map(format::parse))
                .orElse(null);
    }

    boolean isEnum(String name) {
        ClassModel type = find(name);
        return type != null && type.flags().has(AccessFlag.ENUM);
    }

    /** Null if the field is declared outside the program. */
    @Nullable
    Declared field(String owner, String name) {
        ClassModel type = find(owner);
        for (ClassModel each : type == null ? List.<ClassModel>of() : withSupertypes(type)) {
            for (FieldModel field : each.fields()) {
                if (field.fieldName().equalsString(name)) {
                    return new Declared(each, field);
                }
            }
        }
        return null;
    }

    /** The field that an access finds outside the program, if any. */
    @Nullable
    Field libraryField(String owner, String name) {
        for (Class<?> type = libraryClass(librarySuperclass(owner)); type != null; type = type.getSuperclass()) {
            for (Field field : type.getDeclaredFields()) {
                if (field.getName().equals(name)) {
                    return field;
                }
            }
        }
        return null;
    }

    /** The class or interface outside the program that a call ends up in; null if the program has the method. */
    @Nullable
    String libraryOwner(String owner, String name, String descriptor) {
        ClassModel type = find(owner);
        if (type == null) {
            return owner;
        }
        List<ClassModel> own = withSupertypes(type);
        List<ClassModel> declaring = own.stream()
                .filter(each -> method(each, name, descriptor) != null)
                .toList();
        String superclass = librarySuperclass(owner);
        if (declaring.stream().anyMatch(each -> !each.flags().has(AccessFlag.INTERFACE))) {
            return null;
        }
        if (!declaring.isEmpty()) {
            return libraryHas(superclass, name, descriptor) ? superclass : null;
        }
        return own.stream()
                .flatMap(each -> each.interfaces().stream().map(ClassEntry::asInternalName))
                .filter(anInterface -> find(anInterface) == null && libraryHas(anInterface, name, descriptor))
                .filter(_ -> !libraryHas(superclass, name, descriptor))
                .findFirst()
                .orElse(superclass);
    }

    /** The library's classes from which the program's inherit this method of their own interface. */
    List<String> libraryImplementers(String anInterface, String name, String descriptor) {
        if (librarySubclasses == null) {
            librarySubclasses = binaryNames.get().stream()
                    .sorted()
                    .flatMap(binaryName -> Stream.ofNullable(find(binaryName.replace('.', '/'))))
                    .filter(type -> !ClassDesc.ofInternalName(librarySuperclass(nameOf(type)))
                            .equals(ConstantDescs.CD_Object))
                    .toList();
        }
        return librarySubclasses.stream()
                .filter(type -> withSupertypes(type).contains(find(anInterface)))
                .flatMap(type -> Stream.ofNullable(libraryOwner(nameOf(type), name, descriptor)))
                .distinct()
                .toList();
    }

    /** The class and its supertypes in the program, in the order in which the JVM looks for a field. */
    List<ClassModel> withSupertypes(ClassModel type) {
        List<ClassModel> all = new ArrayList<>(List.of(type));
        for (ClassEntry parent : Stream.concat(type.interfaces().stream(), type.superclass().stream())
                .toList()) {
            ClassModel own = find(parent.asInternalName());
            if (own != null) {
                all.addAll(withSupertypes(own));
            }
        }
        return all;
    }

    static @Nullable MethodModel method(ClassModel type, String name, String descriptor) {
        for (MethodModel method : type.methods()) {
            if (method.methodName().equalsString(name) && method.methodType().equalsString(descriptor)) {
                return method;
            }
        }
        return null;
    }

    /** Whether a use of the class may have to run an initialiser. */
    boolean needsInitializing(String name) {
        ClassModel type = find(name);
        return type != null && withSupertypes(type).stream().anyMatch(Program::hasStaticState);
    }

    /** Whether the class itself has anything to initialise. */
    static boolean hasStaticState(ClassModel type) {
        return type.fields().stream().anyMatch(Program::isStaticVariable)
                || method(type, ConstantDescs.CLASS_INIT_NAME, "()V") != null;
    }

    static boolean isStaticVariable(FieldModel field) {
        return field.flags().has(AccessFlag.STATIC)
                && field.findAttribute(Attributes.constantValue()).isEmpty();
    }

    private static String nameOf(ClassModel type) {
        return type.thisClass().asInternalName();
    }

    private String librarySuperclass(String name) {
        ClassModel type = find(name);
        return type == null
                ? name
                : librarySuperclass(type.superclass().orElseThrow().asInternalName());
    }

    private boolean libraryHas(String owner, String name, String descriptor) {
        Class<?> type = libraryClass(owner);
        return type != null
                && Stream.of(type.getMethods())
                        .anyMatch(method -> method.getName().equals(name)
                                && Hook.of(method).type().descriptorString().equals(descriptor));
    }

    /** Null if it is missing, which is for the JVM to report if the code is ever run. */
    private @Nullable Class<?> libraryClass(String name) {
        try {
            return Class.forName(name.replace('/', '.'), false, others);
        } catch (ClassNotFoundException missing) {
            return null;
        }
    }

    byte @Nullable [] bytesOf(String name) {
        return classFiles.apply(name.replace('/', '.'));
    }
}
