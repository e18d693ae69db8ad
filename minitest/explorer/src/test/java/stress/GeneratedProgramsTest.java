package stress;

import static org.assertj.core.api.Assertions.assertThat;

import module java.base;
import org.junit.jupiter.api.Test;
import stress.Oracle.Judgement;
import stress.Oracle.Ruling;

/**
 * Whatever a generated program does on real threads, an exhaustive search has found; and one that is right by
 * construction is accused of nothing. Luck decides only how much is seen live: a failure is always a fault.
 *
 * <p>For a longer sweep, raise {@code stress.programs} and {@code stress.millis}, the time that each runs live.
 * {@code stress.seed} is the first seed, and {@code stress.subject} keeps to the subjects whose source has that text.
 */
class GeneratedProgramsTest {
    private static final int FIRST_SEED = Integer.getInteger("stress.seed", 0);
    private static final int PROGRAMS = Integer.getInteger("stress.programs", 2 * Subjects.ALL.size());
    private static final Duration LIVE_TIME = Duration.ofMillis(Integer.getInteger("stress.millis", 15));
    private static final String SUBJECT = System.getProperty("stress.subject", "");
    private static final int BATCH = 200;

    @Test
    void theExplorerMissesNothingAndRaisesNoFalseAlarm() throws Exception {
        List<Subject> subjects = Subjects.ALL.stream()
                .filter(subject -> subject.declaration().contains(SUBJECT))
                .toList();
        Oracle oracle = new Oracle(LIVE_TIME);
        Map<Ruling, Integer> counts = new EnumMap<>(Ruling.class);
        List<String> faults = new ArrayList<>();
        int outcomes = 0;
        int end = FIRST_SEED + PROGRAMS;
        for (int first = FIRST_SEED; first < end; first += BATCH) {
            assertThat(oracle.hasRoomForMore())
                    .as("Too many threads hang. Go on from seed %d.", first)
                    .isTrue();
            List<Source> sources = IntStream.range(first, Math.min(end, first + BATCH))
                    .mapToObj(seed -> Generator.generate(seed, subjects))
                    .toList();
            Compiled compiled = new Compiled(sources);
            for (Source source : sources) {
                Judgement judgement = oracle.judge(compiled, source);
                counts.merge(judgement.ruling(), 1, Integer::sum);
                outcomes += judgement.liveOutcomes();
                if (judgement.ruling().isFault()) {
                    faults.add(source.name() + " " + judgement.ruling());
                    Judgement shown = oracle.shrink(source, judgement);
                    System.out.println("== " + faults.getLast() + "\n" + shown.evidence());
                }
            }
        }
        System.out.println(PROGRAMS + " programs: " + counts + ", with " + outcomes + " live outcomes");
        assertThat(faults).as("the faults, which are printed above").isEmpty();
        if (SUBJECT.isEmpty() && PROGRAMS >= Subjects.ALL.size()) {
            assertThat(counts.get(Ruling.AGREED))
                    .as("compared, and not excused")
                    .isGreaterThan(PROGRAMS / 3);
        }
    }
}
