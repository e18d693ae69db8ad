package jdk;

import static minitest.model.Effect.CHANGE;
import static minitest.model.Effect.COPY;
import static minitest.model.Effect.NONE;
import static minitest.model.Effect.PEEK;
import static minitest.model.Effect.RESIZE;
import static minitest.model.Effect.SCAN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Hashtable;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Timer;
import java.util.UUID;
import java.util.Vector;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import jdk.Claim.Receiver;
import jdk.Omissions.Omission;
import jdk.Omissions.Rule;
import jdk.bytecode.Analyser;
import jdk.bytecode.Jdk;
import minitest.model.Catalogue;
import minitest.model.ClassContract;
import minitest.model.Contract.Trait;
import minitest.model.Kind;
import minitest.model.Result;
import minitest.model.Sharing;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Holds the catalogue against the bytecode of the running JDK. No program is explored, so the explorer has no say. */
class BytecodeTest {
    private final Analyser analyser = new Analyser(Exemptions.NOT_READ);

    @Test
    void noMethodDoesMoreThanItsContractSays() {
        Survey survey = new Survey(
                Stream.of("java.base", "java.logging")
                        .flatMap(module -> Jdk.exportedBy(module).stream())
                        .map(type -> new Receiver(type, Catalogue.of(type)))
                        .toList(),
                analyser);

        assertThat(survey.omissions.stream()
                        .filter(omission -> !Exemptions.covers(omission))
                        .map(Omission::toString))
                .as("Mend each contract, or give a reason in Exemptions")
                .isEmpty();
        assertThat(Exemptions.TOLERATED)
                .as("exemptions that are still needed")
                .allMatch(exemption -> survey.omissions.stream().anyMatch(exemption::covers));
        assertThat(survey.receivers.stream().map(receiver -> receiver.type().getName()))
                .contains(
                        "java.util.Collections$SynchronizedRandomAccessList",
                        "java.util.Collections$SynchronizedNavigableMap",
                        "java.util.ArrayList$SubList",
                        "java.util.Vector$ListItr",
                        "java.util.HashMap$KeySet",
                        "java.util.concurrent.ConcurrentHashMap$EntryIterator");
    }

    @TestFactory
    Stream<DynamicTest> aWrongContractIsFound() {
        return Stream.of(
                planted(
                        Rule.MONITOR,
                        "StringBuffer.length()",
                        StringBuffer.class,
                        Sharing.UNSAFE,
                        type -> type.on("length", SCAN)),
                planted(
                        Rule.MONITOR,
                        "Vector.size()",
                        Vector.class,
                        Sharing.SYNCHRONIZED,
                        type -> type.on("size", NONE)),
                planted(
                        Rule.MONITOR,
                        "Vector$Itr.next()",
                        Vector.class,
                        Sharing.SYNCHRONIZED,
                        type -> type.on("iterator", PEEK)),
                planted(
                        Rule.CALLBACK_UNDER_LOCK,
                        "Collections$SynchronizedCollection.forEach(Consumer)",
                        Collections.class,
                        Sharing.HARMLESS,
                        type -> type.on("synchronizedCollection", NONE).returns(Result.VIEW)),
                planted(
                        Rule.CALLBACK_UNDER_LOCK,
                        "ConcurrentHashMap.compute(Object,BiFunction)",
                        ConcurrentHashMap.class,
                        Sharing.CONCURRENT,
                        type -> type.on("compute", CHANGE)),
                planted(
                        Rule.CALLBACK_UNDER_LOCK,
                        "ArrayBlockingQueue.contains(Object)",
                        ArrayBlockingQueue.class,
                        Sharing.CONCURRENT,
                        type -> type.on("contains", SCAN)),
                planted(
                        Rule.LOCK_ORDER,
                        "Vector.addAll(Collection)",
                        Vector.class,
                        Sharing.SYNCHRONIZED,
                        type -> type.on("addAll", RESIZE).with(COPY)),
                planted(
                        Rule.LOCK_ORDER,
                        "Hashtable.putAll(Map)",
                        Hashtable.class,
                        Sharing.SYNCHRONIZED,
                        type -> type.on("putAll", RESIZE).and(Trait.LOCKS_LAST)),
                planted(
                        Rule.USES_ARGUMENT,
                        "ArrayList.addAll(Collection)",
                        ArrayList.class,
                        Sharing.UNSAFE,
                        type -> type.on("addAll", RESIZE).with(NONE)),
                planted(
                        Rule.USES_ARGUMENT,
                        "Objects.toString(Object)",
                        Objects.class,
                        Sharing.HARMLESS,
                        type -> type.on("toString", NONE).with(SCAN)),
                planted(
                        Rule.WRITES_ARGUMENT,
                        "Arrays.fill(int[],int)",
                        Arrays.class,
                        Sharing.HARMLESS,
                        type -> type.on("fill", NONE).with(SCAN)),
                planted(
                        Rule.WRITES_RECEIVER,
                        "ArrayList.clear()",
                        ArrayList.class,
                        Sharing.HARMLESS,
                        type -> type.otherwise(NONE)),
                planted(
                        Rule.PRINTS,
                        "Throwable.printStackTrace()",
                        Throwable.class,
                        Sharing.HARMLESS,
                        type -> type.otherwise(NONE)),
                planted(
                        Rule.REACHES_OUT,
                        "Instant.now()",
                        Instant.class,
                        Sharing.HARMLESS,
                        type -> type.on("now", NONE)),
                planted(
                        Rule.REACHES_OUT,
                        "Objects.toIdentityString(Object)",
                        Objects.class,
                        Sharing.HARMLESS,
                        type -> type.otherwise(NONE)),
                planted(
                        Rule.REACHES_OUT,
                        "Timer.<init>()",
                        Timer.class,
                        Sharing.HARMLESS,
                        type -> type.on("<init>", NONE)),
                planted(
                        Rule.REACHES_OUT,
                        "UUID.randomUUID()",
                        UUID.class,
                        Sharing.HARMLESS,
                        type -> type.on("randomUUID", NONE)),
                planted(
                        Rule.NOT_HOOKED,
                        "Optional.isPresent()",
                        Optional.class,
                        Sharing.UNSAFE,
                        type -> type.on("isPresent", PEEK)));
    }

    private DynamicTest planted(
            Rule rule, String method, Class<?> type, Sharing sharing, Consumer<ClassContract> mistake) {
        return dynamicTest(rule + " in " + method, () -> {
            ClassContract contract = new ClassContract(sharing, Kind.OTHER);
            mistake.accept(contract);
            assertThat(new Survey(List.of(new Receiver(type, contract)), analyser).omissions)
                    .anyMatch(found ->
                            found.rule() == rule && found.claim().toString().equals(method));
        });
    }
}
