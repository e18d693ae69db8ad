package minitest.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Stream;
import minitest.grade.JdkSupport;
import minitest.install.Edition;
import minitest.search.ReplayException;
import minitest.workbook.UsageException;
import minitest.workbook.Workbook;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** {@code jbang minitest}. */
@Command(
        name = "minitest",
        description = "With no command: grades the first unsolved exercise and shows its task. On a terminal it"
                + " grades again each time you save.",
        footer =
                "%n\"help COMMAND\" shows a command's flags.%nExit status: 0 all passed, 1 something did not, 2 a wrong call or broken set-up.")
public final class Main implements Callable<Integer> {
    static final int PASSED = 0;
    static final int NOT_PASSED = 1;
    static final int WRONG_CALL = 2;

    private final Console console;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    private Main(Console console) {
        this.console = console;
    }

    public static void main(String[] args) {
        QuickStart quickStart = QuickStart.of(args).orElse(null);
        OptionalInt handedOver = quickStart == null ? OptionalInt.empty() : quickStart.handOver(args);
        if (handedOver.isPresent()) {
            System.exit(handedOver.getAsInt());
        }
        Console console = Console.ofThisProcess();
        console.err().print(JdkSupport.warning());
        int status = run(console, args);
        if (quickStart != null && status != WRONG_CALL) {
            quickStart.prepareForNextTime(console);
        }
        System.exit(status);
    }

    public static int run(Console console, String... args) {
        if (args.length > 0 && args[0].equals("help")) {
            return run(
                    console,
                    Stream.concat(Stream.of(args).skip(1), Stream.of("--help")).toArray(String[]::new));
        }
        return isPlainCheck(args) ? check(console, List.of(args).subList(1, args.length)) : parseAndRun(console, args);
    }

    /** Loading picocli is a good part of a one-off check, and with no flags there is nothing to parse. */
    private static boolean isPlainCheck(String[] args) {
        return args.length > 0 && args[0].equals("check") && Stream.of(args).noneMatch(word -> word.startsWith("-"));
    }

    private static int check(Console console, List<String> names) {
        CheckCommand check = new CheckCommand(console);
        check.names = names;
        try {
            return check.call();
        } catch (RuntimeException | IOException | InterruptedException problem) {
            return report(problem, console);
        }
    }

    private static int parseAndRun(Console console, String[] args) {
        CommandLine commands = new CommandLine(new Main(console));
        Map<String, Function<Console, Object>> all = new LinkedHashMap<>();
        all.put("watch", WatchCommand::new);
        all.put("read", ReadCommand::new);
        all.put("run", RunCommand::new);
        all.put("check", CheckCommand::new);
        all.put("list", ListCommand::new);
        all.put("hint", HintCommand::new);
        all.put("solution", SolutionCommand::new);
        all.put("reset", ResetCommand::new);
        all.put("explore", ExploreCommand::new);
        all.put("init", InitCommand::new);
        all.put("update", UpdateCommand::new);
        all.put("package", PackageCommand::new);
        all.put("audit", AuditCommand::new);
        // Reading a command's annotations is slow, so only the one that was asked for is set up.
        if (args.length == 0 || all.containsKey(args[0])) {
            all.keySet().retainAll(Stream.of(args).limit(1).toList());
        }
        all.values().forEach(command -> commands.addSubcommand(command.apply(console)));
        return commands.setCommandName(console.commands().runner())
                .setExpandAtFiles(false)
                .setOut(new PrintWriter(console.out(), true, console.out().charset()))
                .setErr(new PrintWriter(console.err(), true, console.err().charset()))
                .setExecutionExceptionHandler((problem, _, _) -> report(problem, console))
                .execute(args);
    }

    static int report(Exception problem, Console console) {
        switch (problem) {
            case UsageException _, ReplayException _ -> console.complain(String.valueOf(problem.getMessage()));
            case UncheckedIOException io -> console.complain(io.getMessage() + ": " + io.getCause());
            case IOException io -> console.complain("A file could not be read or written: " + io);
            default -> problem.printStackTrace(console.err());
        }
        return WRONG_CALL;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        Optional<Path> jar = Edition.thisJar();
        if (jar.isEmpty() || Workbook.rootsAround(console.folder()).findAny().isPresent()) {
            return new WatchCommand(console).call();
        }
        CommandLines commands = console.commands();
        console.out().print("""
                This jar holds a workbook on concurrency in Java: chapters, and exercises that
                grade themselves. init writes your own copy into a new folder. To begin:

                  %s init my-workbook
                  cd my-workbook
                  %s

                For the other commands: %s help
                """.formatted(commands.runner(), commands.runnerAtRoot(), commands.runner()));
        return PASSED;
    }
}
