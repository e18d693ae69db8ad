package jdk;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Executable;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import jdk.bytecode.Jdk;
import minitest.model.Catalogue;
import minitest.model.ClassContract;
import minitest.model.Effect;
import minitest.model.Kind;
import minitest.model.Modelled;
import minitest.model.Sharing;
import org.junit.jupiter.api.Test;

/** A name that is misspelt in the catalogue matches nothing, and what it stood for would quietly get the default. */
class ListedNamesTest {
    private record Member(Class<?> type, String name, String descriptor) {}

    private static final Map<String, List<Member>> MEMBERS = Stream.concat(
                    Jdk.exportedBy("java.base").stream(),
                    Catalogue.all().keySet().stream().flatMap(name -> classNamed(name).stream()))
            .distinct()
            .flatMap(ListedNamesTest::membersOf)
            .collect(Collectors.groupingBy(Member::name));

    @Test
    void everyClassAndPackageExists() {
        Set<String> packages = new HashSet<>();
        ModuleLayer.boot().modules().forEach(module -> packages.addAll(module.getPackages()));
        assertThat(Catalogue.all())
                .allSatisfy((name, contract) -> assertThat(contract.kind == Kind.WORKBOOK
                                || packages.contains(name.replace(".*", ""))
                                || classNamed(name).isPresent())
                        .as(name)
                        .isTrue());
    }

    @Test
    void everyMethodExistsInAClassThatHasItsContract() {
        List<String> missing = new ArrayList<>();
        Catalogue.all().forEach((name, contract) -> {
            if (contract.kind != Kind.WORKBOOK) {
                // That one is for the copies' hidden classes too, whatever they implement.
                boolean isForAny = name.equals(Modelled.class.getName());
                missingFrom(contract, isForAny ? _ -> contract : Catalogue::of)
                        .forEach(method -> missing.add(name + " " + method));
            }
        });
        assertThat(missing).isEmpty();
    }

    @Test
    void aMisspeltMethodIsFound() {
        ClassContract contract = new ClassContract(Sharing.UNSAFE, Kind.LIST);
        contract.on("size sise remove(I remove(J firstElement", Effect.PEEK);
        assertThat(missingFrom(contract, type -> type == ArrayList.class ? contract : Catalogue.of(type)))
                .containsExactly("sise", "remove(J", "firstElement");
    }

    /** A name counts only if a class has such a method, and it or a supertype gets this very contract for it. */
    private static List<String> missingFrom(ClassContract contract, Function<Class<?>, ClassContract> catalogue) {
        return contract.listedMethods().stream()
                .filter(listed -> MEMBERS.getOrDefault(listed.split("\\(", -1)[0], List.of()).stream()
                        .filter(member -> (member.name + member.descriptor).startsWith(listed))
                        .noneMatch(member -> Jdk.supertypesOf(member.type).stream()
                                .anyMatch(type -> catalogue.apply(type).of(member.name, member.descriptor)
                                        == contract.of(member.name, member.descriptor))))
                .toList();
    }

    private static Optional<Class<?>> classNamed(String name) {
        try {
            return Optional.of(
                    name.equals(Object[].class.getTypeName())
                            ? Object[].class
                            : Class.forName(name, false, Catalogue.class.getClassLoader()));
        } catch (ClassNotFoundException _) {
            return Optional.empty();
        }
    }

    private static Stream<Member> membersOf(Class<?> type) {
        Stream<Executable> methods =
                Jdk.supertypesOf(type).stream().flatMap(parent -> Stream.of(parent.getDeclaredMethods()));
        return Stream.concat(Stream.of(type.getDeclaredConstructors()), methods)
                .map(member -> new Member(
                        type, Claim.nameOf(member), Claim.descriptorOf(member).descriptorString()));
    }
}
