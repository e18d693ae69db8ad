package minitest.report;

import minitest.verdict.CauseKind;
import minitest.workbook.Workbook;

/** What shows a report, which decides how its reader gets to the rest of the steps and to the book. */
public enum Viewer {
    /** {@code check} or {@code explore}. */
    COMMAND_WITH_TRACE_FLAG,
    OTHER_COMMAND,
    WATCH,
    /** The editor in the book's pages. */
    PAGE;

    /** Ends a sentence about the steps that are left out. The command is one that takes {@code --trace}. */
    String howToSeeSteps(String command) {
        return switch (this) {
            case COMMAND_WITH_TRACE_FLAG -> "--trace shows them.";
            case OTHER_COMMAND -> "this shows them:\n    " + command + " --trace";
            case WATCH -> "press a to see them all.";
            case PAGE -> "see \"All the steps\".";
        };
    }

    /** The page makes a link of the address. */
    String howToRead(CauseKind cause) {
        return this == PAGE ? cause.section() : Workbook.RUNNER + " read " + cause;
    }
}
