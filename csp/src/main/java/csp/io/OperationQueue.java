package csp.io;

import csp.Chan;
import csp.ReceiveChan;
import csp.runtime.CspProcess;
import csp.runtime.CspProcess.Role;
import csp.runtime.Guard;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.SequencedSet;

/** One direction of a connection. Its operations take turns, in the order they were asked for. */
final class OperationQueue {
    /** Blocking I/O. Empty stands for the end of the stream. */
    interface Operation<T> {
        Optional<T> perform() throws IOException;
    }

    private final String name;
    private final Guard guard = new Guard();
    private final SequencedSet<Chan<Boolean>> queue = new LinkedHashSet<>();

    OperationQueue(String name) {
        this.name = name;
    }

    /** Waits for a turn, and does it in this process. */
    <T> Optional<T> now(Operation<T> operation) {
        return take(join(), operation);
    }

    /** Takes a place in the queue now, and does it in a new process, which the run waits for if it must. */
    <T> ReceiveChan<T> later(boolean mustFinish, Operation<T> operation) {
        Chan<T> receipt = Chan.buffered("receipt", 1);
        Turn turn = join();
        CspProcess self = CspProcess.current();
        self.scope().start(mustFinish && self.scope().isRun() ? Role.CHILD : Role.BACKGROUND, name, () -> {
            try {
                take(turn, operation).ifPresent(receipt::trySend);
                receipt.close();
            } catch (RuntimeException | Error failure) {
                receipt.fail(failure);
            }
        });
        return receipt;
    }

    private record Turn(Chan<Boolean> signal, boolean isFirst) {}

    private Turn join() {
        Chan<Boolean> signal = Chan.buffered("its turn", 1);
        return new Turn(signal, guard.call(() -> queue.add(signal) && queue.size() == 1));
    }

    private <T> Optional<T> take(Turn turn, Operation<T> operation) {
        try {
            if (!turn.isFirst) {
                turn.signal.receive();
            }
            return operation.perform();
        } catch (IOException e) {
            // Cancelling a process makes its I/O fail, and that is not the other end's doing.
            CspProcess.current().throwIfCancelled();
            throw new ConnectionException(e);
        } finally {
            guard.call(() -> {
                        boolean wasFirst = queue.getFirst() == turn.signal;
                        queue.remove(turn.signal);
                        return queue.stream().findFirst().filter(_ -> wasFirst);
                    })
                    .ifPresent(next -> next.trySend(true));
        }
    }
}
