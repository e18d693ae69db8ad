package jdk.bytecode;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.classfile.ClassFile;
import java.lang.classfile.MethodModel;
import java.lang.constant.ClassDesc;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.reflect.AccessFlag;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** The classes of the running JDK, and their methods' code. No class is initialised. */
public final class Jdk {
    private static final ClassFile PARSER =
            ClassFile.of(ClassFile.DebugElementsOption.DROP_DEBUG, ClassFile.LineNumbersOption.DROP_LINE_NUMBERS);

    private record Signature(Class<?> type, String nameAndDescriptor) {}

    private final Map<ClassDesc, Class<?>> classes = new HashMap<>();
    private final Map<Class<?>, Map<String, MethodModel>> declared = new HashMap<>();
    private final Map<Signature, Optional<Body>> resolved = new HashMap<>();

    /** Those that a program can name. */
    public static List<Class<?>> exportedBy(String moduleName) {
        Module module = ModuleLayer.boot().findModule(moduleName).orElseThrow();
        try (ModuleReader reader =
                        ModuleFinder.ofSystem().find(moduleName).orElseThrow().open();
                Stream<String> files = reader.list()) {
            return files.filter(file -> file.endsWith(".class") && file.contains("/"))
                    .map(file -> file.substring(0, file.lastIndexOf('.')).replace('/', '.'))
                    .filter(name -> module.isExported(name.substring(0, name.lastIndexOf('.'))))
                    .sorted()
                    .<Class<?>>map(name -> Class.forName(module, name))
                    .filter(Jdk::isExported)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static boolean isExported(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && type.getModule().isExported(type.getPackageName())
                && (type.getEnclosingClass() == null || isExported(type.getEnclosingClass()));
    }

    /** Itself, then its superclasses, and then the interfaces. */
    public static Set<Class<?>> supertypesOf(Class<?> type) {
        List<Class<?>> all = new ArrayList<>();
        for (Class<?> parent = type; parent != null; parent = parent.getSuperclass()) {
            all.add(parent);
        }
        for (int i = 0; i < all.size(); i++) {
            all.addAll(List.of(all.get(i).getInterfaces()));
        }
        all.add(Object.class);
        return new LinkedHashSet<>(all);
    }

    /** Without the package, so that lists of them are short. */
    public static String nameOf(Class<?> type, String member) {
        return type.getName().substring(type.getName().lastIndexOf('.') + 1) + "." + member;
    }

    Class<?> load(ClassDesc type) {
        return classes.computeIfAbsent(type, _ -> {
            String descriptor = type.descriptorString().replace('/', '.');
            try {
                return type.isPrimitive()
                        ? Objects.requireNonNull(Class.forPrimitiveName(type.displayName()))
                        : Class.forName(
                                type.isArray() ? descriptor : descriptor.substring(1, descriptor.length() - 1),
                                false,
                                ClassLoader.getPlatformClassLoader());
            } catch (ClassNotFoundException e) {
                throw new IllegalStateException(e);
            }
        });
    }

    /** As "Class.name", after the class that it is inherited from. */
    String declaredName(Class<?> type, String name, String descriptor) {
        return resolve(type, name + descriptor).map(body -> body.name).orElseGet(() -> nameOf(type, name));
    }

    /** The method that runs for an object of this class. Empty if it is abstract. */
    Optional<Body> resolve(Class<?> type, String nameAndDescriptor) {
        return resolved.computeIfAbsent(new Signature(type, nameAndDescriptor), _ -> {
            Class<?> nearest = null;
            for (Class<?> parent : supertypesOf(type.isArray() ? Object.class : type)) {
                if (methodsOf(parent).containsKey(nameAndDescriptor)
                        && (nearest == null
                                || (nearest.isInterface()
                                        && parent.isInterface()
                                        && nearest.isAssignableFrom(parent)))) {
                    nearest = parent;
                }
            }
            return Optional.ofNullable(nearest)
                    .map(owner -> new Body(
                            owner, Objects.requireNonNull(methodsOf(owner).get(nameAndDescriptor))))
                    .filter(body -> !body.is(AccessFlag.ABSTRACT));
        });
    }

    private Map<String, MethodModel> methodsOf(Class<?> type) {
        return declared.computeIfAbsent(type, _ -> {
            Map<String, MethodModel> methods = new HashMap<>();
            try (InputStream in = type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
                for (MethodModel method :
                        PARSER.parse(Objects.requireNonNull(in).readAllBytes()).methods()) {
                    methods.put(
                            method.methodName().stringValue()
                                    + method.methodType().stringValue(),
                            method);
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return methods;
        });
    }
}
