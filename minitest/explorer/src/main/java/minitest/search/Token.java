package minitest.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import minitest.execution.Decision;
import minitest.execution.Run;
import minitest.execution.ScheduleSettings;
import minitest.execution.ScheduleSettings.Pace;
import minitest.execution.ScheduleSettings.Starvation;
import minitest.execution.Strategy;

/**
 * A schedule, short enough to type: where it departs from the usual way, and a fingerprint of the
 * run to tell when the program is no longer the same. A schedule with many departures is given as the
 * {@link Sample} that shrinks to it.
 *
 * <p>It is a row of numbers: a hash of the check's name, the fingerprint's length and value, the five
 * numbers of its {@link ScheduleSettings} unless they are the usual ones, then either those of the sample or,
 * for each departure, the choices skipped and the option taken. Each is written in base 16, with its
 * last digit from 0-9a-f and the others from g-v, so that none needs a separator.
 */
public final class Token {
    private static final List<Pace> PACES = List.of(Pace.EXACT, Pace.SLOW, Pace.SKIPPING, Pace.CONFIRMING);

    /** Added to the pace, to say that a sample follows. */
    private static final int SAMPLED = 8;

    private final int check;
    private final int marks;
    private final int fingerprint;
    private final ScheduleSettings settings;
    private final boolean sampled;
    private final List<Integer> choices;

    private Token(
            int check, int marks, int fingerprint, ScheduleSettings settings, boolean sampled, List<Integer> choices) {
        this.check = check;
        this.marks = marks;
        this.fingerprint = fingerprint;
        this.settings = settings;
        this.sampled = sampled;
        this.choices = choices;
    }

    static Token of(String name, Run run) {
        List<Integer> departures = new ArrayList<>();
        int skipped = 0;
        for (Decision decision : run.decisions()) {
            if (decision.taken() != decision.usual()) {
                departures.add(skipped);
                departures.add(decision.taken());
                skipped = 0;
            } else if (decision.count() > 1) {
                skipped++;
            }
        }
        int marks = run.fingerprint().marks();
        return new Token(tag(name), marks, run.fingerprint().after(marks), run.settings(), false, departures);
    }

    static Token of(String name, Run shrunk, Sample source) {
        int marks = shrunk.fingerprint().marks();
        List<Integer> recipe = List.of(source.number(), source.expectedChoices(), source.expectedWaits());
        return new Token(tag(name), marks, shrunk.fingerprint().after(marks), source.settings(), true, recipe);
    }

    /** Throws {@link ReplayException} if the text is not a token. */
    public static Token parse(String text) {
        List<Integer> numbers = new ArrayList<>();
        int number = 0;
        boolean open = false;
        for (char letter : text.toLowerCase(Locale.ROOT).toCharArray()) {
            int digit = Character.digit(letter, 32);
            if (digit < 0 || number > 1 << 20) {
                throw ReplayException.malformed(text);
            }
            number = number * 16 + digit % 16;
            open = digit >= 16;
            if (!open) {
                numbers.add(number);
                number = 0;
            }
        }
        boolean hasSettings = numbers.size() % 2 == 0;
        int start = hasSettings ? 8 : 3;
        if (open || numbers.size() < start) {
            throw ReplayException.malformed(text);
        }
        List<Integer> choices = numbers.subList(start, numbers.size());
        int manner = hasSettings ? numbers.get(3) : 0;
        boolean sampled = manner >= SAMPLED;
        if (manner - (sampled ? SAMPLED : 0) >= PACES.size()
                || (sampled && (choices.size() != 4 || choices.get(1) == 0))) {
            throw ReplayException.malformed(text);
        }
        ScheduleSettings settings = hasSettings ? settingsOf(numbers.subList(3, start)) : ScheduleSettings.USUAL;
        return new Token(numbers.get(0), numbers.get(1), numbers.get(2), settings, sampled, choices);
    }

    /** Whether this token came from the check of that name. */
    public boolean isFor(String name) {
        return check == tag(name);
    }

    boolean isShrunkOnReplay() {
        return sampled;
    }

    Strategy strategy() {
        if (sampled) {
            return new Sample(choices.get(0), choices.get(1), choices.get(2), settings).strategy();
        }
        Map<Integer, Integer> departures = new HashMap<>();
        int index = -1;
        for (int i = 0; i < choices.size(); i += 2) {
            index += choices.get(i) + 1;
            departures.put(index, choices.get(i + 1));
        }
        Strategy departing = choice -> {
            Integer option = choice.count() > 1 ? departures.get(choice.index()) : null;
            return option != null && option < choice.count() ? option : choice.usual();
        };
        return departing.on(settings);
    }

    boolean fits(Run run) {
        return run.fingerprint().after(marks) == fingerprint;
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(digits(check) + digits(marks) + digits(fingerprint));
        if (sampled || !settings.equals(ScheduleSettings.USUAL)) {
            Starvation starved = settings.starvation();
            int manner = PACES.indexOf(settings.pace()) + (sampled ? SAMPLED : 0);
            List.of(manner, settings.seed(), starved.process(), starved.after(), starved.steps())
                    .forEach(number -> text.append(digits(number)));
        }
        choices.forEach(number -> text.append(digits(number)));
        // An even count is what says that there are settings.
        return sampled && choices.size() % 2 == 1 ? text + "0" : text.toString();
    }

    private static ScheduleSettings settingsOf(List<Integer> numbers) {
        return new ScheduleSettings(
                PACES.get(numbers.get(0) % SAMPLED),
                numbers.get(1),
                new Starvation(numbers.get(2), numbers.get(3), numbers.get(4)));
    }

    private static int tag(String name) {
        return (name.hashCode() * 0x9E3779B1) >>> 20;
    }

    private static String digits(int number) {
        StringBuilder digits = new StringBuilder().append(Character.forDigit(number % 16, 32));
        for (int rest = number / 16; rest > 0; rest /= 16) {
            digits.append(Character.forDigit(16 + rest % 16, 32));
        }
        return digits.reverse().toString();
    }
}
