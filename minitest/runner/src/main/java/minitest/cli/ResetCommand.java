package minitest.cli;

import minitest.progress.Backups;
import minitest.workbook.Exercise;
import minitest.workbook.Workbook;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "reset", description = "Put the starter back, keeping a copy of your version.")
final class ResetCommand implements Runnable {
    private final Console console;

    @Parameters(paramLabel = "ID", description = "The exercise.")
    String id = "";

    ResetCommand(Console console) {
        this.console = console;
    }

    @Override
    public void run() {
        Workbook workbook = console.workbook();
        Exercise exercise = workbook.selectOne(id, console.folder());
        console.out().println(console.lesson().reset(exercise, new Backups(workbook.root()).reset(exercise)));
    }
}
