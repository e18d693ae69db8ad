package minitest.grade;

import java.lang.classfile.Attributes;
import java.lang.classfile.ClassFile;
import java.lang.constant.ConstantDesc;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import minitest.workbook.Exercise;
import minitest.workbook.UsageException;
import minitest.workbook.Workbook;
import minitest.worker.Job;
import minitest.worker.Options;
import minitest.worker.Screening;

/** Tells, as cheaply as it can, which variants of one right answer pass. They must keep its signatures. */
public final class MutantTester {
    public enum Outcome {
        DOES_NOT_COMPILE,
        FAILS,
        PASSES
    }

    private final Exercise exercise;
    private final Grader grader;
    private final List<SourceText> given;
    private Map<String, byte[]> originalClasses = Map.of();
    private Screening screening = Screening.OF_ORIGINAL;

    private MutantTester(Exercise exercise, Grader grader) {
        this.exercise = exercise;
        this.grader = grader;
        given = exercise.given().stream().map(SourceText::read).toList();
    }

    /** Throws {@link UsageException} if the original itself does not pass. */
    public static MutantTester of(Exercise exercise, SourceText original, Grader grader) throws InterruptedException {
        MutantTester screener = new MutantTester(exercise, grader);
        Compiler.Result compiled = screener.compile(original, SourceText.read(exercise.checks()));
        screener.originalClasses = compiled.classes();
        Screening.Result result =
                compiled.errors().isEmpty() ? screener.run(original, compiled) : Screening.Result.FAILED;
        if (!result.passed()) {
            throw new UsageException(original.getName() + " must pass before it is mutated. To see why it does not: "
                    + Workbook.RUNNER + " audit " + exercise.id());
        }
        screener.screening = new Screening(result.loopTurns());
        return screener;
    }

    public Outcome screen(SourceText variant) throws InterruptedException {
        Compiler.Result compiled = compile(variant);
        if (compiled.classes().entrySet().stream().anyMatch(type -> changesConstant(type.getKey(), type.getValue()))) {
            // The checks may have the old value compiled in.
            compiled = compile(variant, SourceText.read(exercise.checks()));
        }
        if (!compiled.errors().isEmpty()) {
            return Outcome.DOES_NOT_COMPILE;
        }
        return run(variant, compiled).passed() ? Outcome.PASSES : Outcome.FAILS;
    }

    private boolean changesConstant(String name, byte[] variant) {
        return !constantsOf(variant).equals(constantsOf(originalClasses.getOrDefault(name, variant)));
    }

    private static List<ConstantDesc> constantsOf(byte[] classFile) {
        return ClassFile.of().parse(classFile).fields().stream()
                .flatMap(field -> field.findAttribute(Attributes.constantValue()).stream())
                .map(value -> value.constant().constantValue())
                .toList();
    }

    private Compiler.Result compile(SourceText... own) {
        List<SourceText> sources = new ArrayList<>(List.of(own));
        sources.addAll(given);
        return grader.compiler().compile(sources);
    }

    private Screening.Result run(SourceText answer, Compiler.Result compiled) throws InterruptedException {
        Map<String, byte[]> classes = new HashMap<>(originalClasses);
        classes.putAll(compiled.classes());
        return grader.worker()
                .screen(new Job(classes, exercise.checksClass(), answer.getName(), Options.USUAL, false, screening));
    }
}
