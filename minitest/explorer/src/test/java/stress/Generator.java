package stress;

import module java.base;
import stress.Call.Risk;
import stress.Calls.HandOver;
import stress.Program.Item;

/** Makes up a program from a seed: two or three threads, with one to three calls each on one or two shared objects. */
final class Generator {
    private record Shared(String name, Subject subject) {}

    private final SplittableRandom random;
    private final List<Shared> objects = new ArrayList<>();
    private final List<String> members = new ArrayList<>();

    /** The objects that may be locked while the other is used. If both are, they can deadlock. */
    private final Set<Shared> heldFirst = new HashSet<>();

    /** Whether to leave out the risky calls, so that more programs are right by construction and are compared. */
    private final boolean careful;

    private boolean mayHang;
    private boolean mayRace;

    private Generator(int seed) {
        random = new SplittableRandom(seed);
        careful = random.nextBoolean();
    }

    /** Consecutive seeds take the subjects in turn, so even a short sweep has them all. */
    static Source generate(int seed, List<Subject> subjects) {
        return new Generator(seed).program("Seed" + seed, subjects.get(seed % subjects.size()));
    }

    /** A program with each call once, to be compiled and not run. */
    static Source withEveryCallOn(Subject subject, List<Call> calls, String name) {
        Generator generator = new Generator(0);
        Shared shared = generator.share("a", subject);
        List<String> bodies = new ArrayList<>();
        for (Call call : calls) {
            Subject second =
                    Subjects.ALL.stream().filter(call.suitsOther()).findFirst().orElseThrow();
            String other = call.takesOther()
                    ? generator.share("b" + bodies.size(), second).name()
                    : "";
            bodies.add(generator
                    .fill(call.source(), shared)
                    .replace("OTHER", other)
                    .replace("INNER", "\"\""));
        }
        for (HandOver pair : Calls.handOversOn(subject)) {
            bodies.add(generator.fill(pair.first(), shared));
            bodies.add(generator.fill(pair.second(), shared));
        }
        return generator.source(name, List.of(bodies));
    }

    private Source program(String name, Subject subject) {
        Shared first = share("a", subject);
        List<HandOver> handOvers = Calls.handOversOn(subject);
        if (!handOvers.isEmpty() && oneIn(5)) {
            return source(name, around(pick(handOvers), first));
        }
        if (!callsOn(first, Calls::isElementary).isEmpty() && oneIn(2)) {
            return source(name, againstElementaryCalls(first));
        }
        if (!oneIn(3)) {
            share("b", companionOf(subject));
        }
        int count = oneIn(4) ? 3 : 2;
        List<List<String>> threads = new ArrayList<>();
        for (int thread = 0; thread < count; thread++) {
            List<String> calls = new ArrayList<>();
            for (int left = count == 2 ? pick(List.of(1, 1, 2, 2, 3)) : pick(List.of(1, 1, 2)); left > 0; left--) {
                calls.add(statement(pick(objects)));
            }
            threads.add(calls);
        }
        return source(name, threads);
    }

    /** The two calls, each with a call on another object before or after it. */
    private List<List<String>> around(HandOver pair, Shared shared) {
        Shared second = share("b", pick(Subjects.ALL));
        List<List<String>> threads = new ArrayList<>();
        for (String half : List.of(pair.first(), pair.second())) {
            List<String> calls = Arrays.asList(fill(half, shared), simpleCall(second));
            threads.add(oneIn(2) ? calls : calls.reversed());
        }
        return threads;
    }

    /** Whether one call is atomic shows best when another thread does nothing but get in its way. */
    private List<List<String>> againstElementaryCalls(Shared shared) {
        if (oneIn(3)) {
            share("b", companionOf(shared.subject()));
        }
        List<String> rivals = new ArrayList<>();
        for (int left = 1 + random.nextInt(3); left > 0; left--) {
            Shared receiver = pick(objects);
            List<Call> calls = callsOn(receiver, Calls::isElementary);
            rivals.add(calls.isEmpty() ? simpleCall(receiver) : written(pick(calls), receiver, false));
        }
        return List.of(List.of(anyCall(shared, false)), rivals);
    }

    private Subject companionOf(Subject subject) {
        List<Subject> family = Subjects.FAMILIES.stream()
                .filter(members -> members.contains(subject))
                .findFirst()
                .orElseThrow();
        return switch (random.nextInt(3)) {
            case 0 -> subject;
            case 1 -> pick(family);
            default -> pick(oneIn(2) ? Subjects.ALL : pick(Subjects.FAMILIES));
        };
    }

    private String statement(Shared receiver) {
        if (!oneIn(7)) {
            return anyCall(receiver, false);
        }
        Shared locked = pick(objects);
        if (locked != receiver) {
            heldFirst.add(locked);
        }
        String inside = Source.attempt(anyCall(receiver, locked == receiver));
        if (oneIn(2)) {
            inside += " + \", \" + " + Source.attempt(anyCall(locked, true));
        }
        return "{ synchronized (" + locked.name() + ") { return " + inside + "; } }";
    }

    private String anyCall(Shared receiver, boolean isLocked) {
        Shared other = objects.get(objects.size() - 1 - objects.indexOf(receiver));
        List<Call> crossing =
                callsOn(receiver, call -> call.usesOther() && call.suitsOther().test(other.subject()));
        if (other == receiver || crossing.isEmpty() || random.nextInt(5) < 3) {
            return written(pick(callsOn(receiver, call -> !call.usesOther())), receiver, isLocked);
        }
        Call call = pick(crossing);
        heldFirst.add(receiver);
        String body = written(call, receiver, isLocked);
        if (call.takesOther()) {
            mayRace |= other.subject().traversalsNeedLock();
            return body.replace("OTHER", other.name());
        }
        String method = "inner" + members.size() + "()";
        members.add("String " + method + " { return " + Source.attempt(simpleCall(other)) + "; }");
        return body.replace("INNER", method);
    }

    private String simpleCall(Shared receiver) {
        return written(pick(callsOn(receiver, call -> !call.usesOther())), receiver, false);
    }

    private List<Call> callsOn(Shared receiver, Predicate<Call> wanted) {
        return Calls.on(receiver.subject()).stream()
                .filter(wanted)
                .filter(call -> !careful || call.risk() == Risk.NONE || call.risk() == Risk.TRAVERSES)
                .toList();
    }

    /** Now and then it goes through the supertype, since the type at a call site decides how that is rewritten. */
    private String written(Call call, Shared receiver, boolean isLocked) {
        mayHang |= call.risk() == Risk.HANGS;
        mayRace |= call.risk() == Risk.RACES
                || (call.risk() == Risk.TRAVERSES && receiver.subject().traversalsNeedLock() && !isLocked);
        boolean upcast = call.receiver() != receiver.subject().type() && oneIn(3);
        String cast = "((" + Subject.sourceOf(call.receiver()) + ") $).";
        return fill(upcast ? call.source().replace("$.", cast) : call.source(), receiver);
    }

    private Shared share(String name, Subject subject) {
        Shared shared = new Shared(name, subject);
        objects.add(shared);
        members.add(fill(subject.declaration(), shared));
        return shared;
    }

    private String fill(String source, Shared shared) {
        StringBuilder filled = new StringBuilder();
        for (int i = 0; i < source.length(); i++) {
            switch (source.charAt(i)) {
                case '$' -> filled.append(shared.name());
                case '#' -> filled.append(1 + random.nextInt(3));
                default -> filled.append(source.charAt(i));
            }
        }
        return filled.toString();
    }

    /** The explorer treats elements of the JDK's own differently, since they cannot call the program back. */
    private Source source(String name, List<List<String>> threads) {
        boolean needsItems =
                objects.stream().anyMatch(shared -> shared.subject().is(DelayQueue.class));
        return new Source(
                name,
                needsItems || !oneIn(3) ? Item.class : Integer.class,
                members,
                threads,
                objects.stream()
                        .map(shared -> fill(shared.subject().finalState(), shared))
                        .toList(),
                mayHang || heldFirst.size() > 1,
                mayRace);
    }

    private boolean oneIn(int chances) {
        return random.nextInt(chances) == 0;
    }

    private <T> T pick(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }
}
