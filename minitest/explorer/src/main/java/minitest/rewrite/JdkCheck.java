package minitest.rewrite;

import static java.lang.constant.ConstantDescs.CLASS_INIT_NAME;

import java.lang.classfile.Attributes;
import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassModel;
import java.lang.classfile.MethodModel;
import java.lang.classfile.constantpool.ClassEntry;
import java.lang.classfile.constantpool.MemberRefEntry;
import java.lang.classfile.constantpool.PoolEntry;
import java.lang.classfile.constantpool.Utf8Entry;
import java.lang.reflect.AccessFlag;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import minitest.model.jdk25.Copies;
import minitest.model.jdk25.CopyReplacements;
import minitest.model.jdk25.JdkNames;
import minitest.model.jdk25.JdkNames.Group;

/** Holds {@link JdkNames} against the running JDK: it must have all that they name, and use nothing that they omit. */
public final class JdkCheck {
    private static final Hook REFUSE = Hook.of(CopyReplacements.class, "refuse");

    /** Why each group that does not fit cannot be explored. The lists were made for JDK 25, so that is not read. */
    static final Map<Group, String> PROBLEMS =
            Runtime.version().feature() == 25 ? Map.of() : check(JdkNames.GROUPS, JdkNames.REQUIRED);

    private JdkCheck() {}

    /** A sentence for each thing that cannot be explored on this JDK. */
    public static List<String> problems() {
        return List.copyOf(PROBLEMS.values());
    }

    static Map<Group, String> check(List<Group> groups, List<Set<String>> required) {
        Map<Group, String> problems = new LinkedHashMap<>();
        for (Group group : groups) {
            Stream<String> names =
                    Stream.concat(group.classes().stream(), required.stream().flatMap(Set::stream));
            Stream.concat(
                            names.filter(name -> lacks(group, name)).map(name -> "which has no " + name),
                            group.classes().stream()
                                    .flatMap(name -> closedMembersUsedBy(group.folder() + name))
                                    .map(member -> "whose own code uses " + member))
                    .min(String::compareTo)
                    .ifPresent(why -> problems.put(
                            group, group.what() + " cannot be explored on this JDK, " + why + "; use JDK 25"));
        }
        return problems;
    }

    /** The class with nothing in it, so that whoever uses it is told why. */
    static byte[] refusing(ClassModel original, Group group, String problem) {
        return ClassFile.of().transformClass(original, (builder, element) -> {
            if (!(element instanceof MethodModel method) || method.code().isEmpty()) {
                builder.with(element);
            } else if (!method.methodName().equalsString(CLASS_INIT_NAME)) {
                builder.withMethodBody(
                        method.methodName(), method.methodType(), method.flags().flagsMask(), code -> {
                            REFUSE.call(code.ldc(group.what()).ldc(problem));
                            code.athrow();
                        });
            }
        });
    }

    private static boolean lacks(Group group, String name) {
        List<String> parts = List.of(name.replace(':', '.').split("\\.", -1));
        if (!group.classes().contains(parts.getFirst().split("\\$", -1)[0])) {
            return false;
        }
        List<String> texts = poolOf(group.folder() + parts.getFirst())
                .flatMap(entry -> entry instanceof Utf8Entry text ? Stream.of(text.stringValue()) : Stream.empty())
                .toList();
        return texts.isEmpty() || !texts.containsAll(parts.subList(1, parts.size()));
    }

    private static Stream<String> closedMembersUsedBy(String host) {
        Stream<String> nested = parse(host).flatMap(type -> type.findAttribute(Attributes.nestMembers())).stream()
                .flatMap(nest -> nest.nestMembers().stream().map(ClassEntry::asInternalName));
        return Stream.concat(Stream.of(host), nested)
                .flatMap(JdkCheck::poolOf)
                .flatMap(entry -> entry instanceof MemberRefEntry member && isClosed(member)
                        ? Stream.of(JdkNames.of(
                                member.owner().asInternalName(), member.name().stringValue()))
                        : Stream.empty())
                .filter(name -> !JdkNames.UNREACHED.contains(name));
    }

    private static boolean isClosed(MemberRefEntry member) {
        String owner = member.owner().asInternalName();
        String name = member.name().stringValue();
        if (!Copies.nameInCopy(owner).equals(owner)) {
            return Copies.lacksStandIn(owner, name);
        }
        return !JdkNames.CLOSED_CONSTRUCTORS.contains(
                        JdkNames.of(owner, name) + ":" + member.type().stringValue())
                && parse(owner).stream()
                        .anyMatch(type -> !type.flags().has(AccessFlag.PUBLIC)
                                || !Object.class
                                        .getModule()
                                        .isExported(member.owner().asSymbol().packageName())
                                || type.methods().stream()
                                        .anyMatch(method -> method.methodName().equals(member.name())
                                                && method.methodType().equals(member.type())
                                                && !CopyInstrumenter.isOpen(method)));
    }

    private static Stream<PoolEntry> poolOf(String name) {
        return parse(name).stream()
                .flatMap(type -> StreamSupport.stream(type.constantPool().spliterator(), false));
    }

    private static Optional<ClassModel> parse(String name) {
        return Optional.ofNullable(CopyLoader.read(Object.class, name)).map(ClassFile.of()::parse);
    }
}
