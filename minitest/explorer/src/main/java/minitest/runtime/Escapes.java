package minitest.runtime;

import static minitest.verdict.UserLine.at;

import minitest.execution.Execution;
import minitest.execution.Supervision;
import minitest.verdict.Diagnosed;
import minitest.verdict.Finding;
import minitest.verdict.UserLine;
import minitest.verdict.Verdict;

/** Ways for code to get out from under the grader: exiting, I/O of its own, and whatever the model does not follow. */
public final class Escapes {

    private Escapes() {}

    /** The code is about to use something that the explorer cannot schedule. */
    public static void unsupported(String what, String instead) {
        Execution execution = Execution.current();
        if (execution == null) {
            disturb();
            return;
        }
        String line = UserLine.here();
        throw execution.abort(Finding.of(
                Verdict.UNSUPPORTED,
                "The explorer cannot schedule " + what + at(line) + ", so it cannot judge this code.",
                instead,
                line));
    }

    /** A doubt, if the caller is in a schedule. */
    public static void notFollowed(String what) {
        Execution execution = Execution.current();
        if (execution != null && execution.unfollowed() == null) {
            execution.notFollowed(what, UserLine.here());
        }
    }

    /** The code is about to do something whose effect may outlast its checks. */
    public static void disturb() {
        Supervision.current().disturbed();
    }

    public static void exit(int status) {
        String line = UserLine.here();
        Finding finding = Finding.of(
                Verdict.CRASHED,
                "Your code called System.exit(" + status + ")" + at(line) + ".",
                "That would end the checks along with it. Return from the method instead.",
                line);
        Execution execution = Execution.current();
        if (execution != null) {
            throw execution.abort(finding);
        }
        Diagnosed exit = new Diagnosed(finding);
        Supervision.current().attemptedExit.set(exit);
        throw exit;
    }

    public static void exit(Runtime runtime, int status) {
        exit(status);
    }

    public static void halt(Runtime runtime, int status) {
        exit(status);
    }
}
