package minitest.audit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import minitest.verdict.CauseKind;
import minitest.workbook.Exercise;
import minitest.workbook.TextFile;
import minitest.workbook.UsageException;
import org.jspecify.annotations.Nullable;

/** A line of answers/verdicts.txt: an answer that must fail, how, in which check first, and perhaps with which kind of cause. */
record Expectation(
        String file, String verdict, String check, @Nullable CauseKind cause) {
    static List<Expectation> of(Exercise exercise) {
        Path file = exercise.answers().resolve("verdicts.txt");
        List<Expectation> all = new ArrayList<>();
        for (String line : TextFile.read(file).lines().toList()) {
            String[] parts = line.split("\\|", 3);
            if (parts.length < 3) {
                throw new UsageException(file + ": expected \"file | verdict | check\", not: " + line);
            }
            // A check's name may have a bar in it, so only the name of a kind makes a fourth part.
            int bar = parts[2].lastIndexOf('|');
            CauseKind cause = Stream.of(CauseKind.values())
                    .filter(kind -> bar >= 0
                            && kind.toString()
                                    .equals(parts[2].substring(bar + 1).strip()))
                    .findFirst()
                    .orElse(null);
            all.add(new Expectation(
                    parts[0].strip(),
                    parts[1].strip(),
                    (cause == null ? parts[2] : parts[2].substring(0, bar)).strip(),
                    cause));
        }
        return all;
    }
}
