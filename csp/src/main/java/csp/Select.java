package csp;

import static java.util.Objects.requireNonNull;

import csp.Case.Transfer;
import csp.runtime.CspProcess;
import csp.runtime.Offers;
import csp.runtime.Op;
import csp.runtime.Scheduler;
import csp.runtime.Ticket;
import csp.runtime.Wait;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One execution of a select.
 *
 * <p>Unless the fast path finds a case to fire, it holds the locks of all its channels while it looks
 * again and, failing that, queues a ticket on each. So "none was ready" is true of one instant, no partner can
 * slip by between the look and the queueing, and it never meets a ticket of its own.
 */
final class Select<R extends @Nullable Object> implements Offers {
    private static final Ticket[] NO_TICKETS = {};

    private final CspProcess self = CspProcess.current();
    private final Scheduler scheduler = self.scheduler();
    private final List<Case<? extends R>> transfers;
    private List<Case<? extends R>> soonestTimeouts = List.of();
    private Ticket[] tickets = NO_TICKETS;
    private @Nullable Duration timeout;
    private @Nullable Case<? extends R> otherwise;
    private @Nullable Case<? extends R> fired;
    private @Nullable Object result;

    Select(List<? extends Case<? extends R>> cases) {
        transfers = new ArrayList<>(cases.size());
        for (Case<? extends R> one : cases) {
            switch (one.trigger) {
                case Transfer _ -> transfers.add(one);
                case Case.Timeout(Duration duration) -> addTimeout(one, duration);
                case Case.Otherwise _ -> {
                    if (otherwise != null) {
                        throw new IllegalArgumentException("a select can have only one otherwise");
                    }
                    otherwise = one;
                }
                case Case.Off _ -> {}
            }
        }
    }

    private void addTimeout(Case<? extends R> one, Duration duration) {
        if (timeout == null || duration.compareTo(timeout) < 0) {
            timeout = duration;
            soonestTimeouts = new ArrayList<>();
        }
        if (duration.equals(timeout)) {
            soonestTimeouts.add(one);
        }
    }

    @Override
    public List<Offer> offers() {
        List<Offer> offers = new ArrayList<>(transfers.size());
        for (Case<? extends R> one : transfers) {
            offers.add(offerOf(one));
        }
        return offers;
    }

    R run() {
        scheduler.step(Op.SELECT, this);
        Wait wait = fireOnFastPath() ? null : fireOrQueue();
        if (wait != null) {
            await(wait);
        }
        if (fired != null) {
            Transfer transfer = transferOf(fired);
            transfer.channel().report(scheduler, transfer.op(), result);
            return (Exchange.isClosedMark(result) ? caseForClosing(fired) : fired).reaction.apply(result);
        }
        if (otherwise != null) {
            scheduler.did(Op.MISS, transfers.size() == 1 ? offers().getFirst().channel() : "its cases", null);
            return otherwise.reaction.apply(null);
        }
        Case<? extends R> timedOut = pickFrom(soonestTimeouts);
        scheduler.did(Op.TIME_OUT, this, timeout);
        return timedOut.reaction.apply(null);
    }

    /** A receive that finds its channel closed gives way to an {@code onClosed} of the same channel. */
    private Case<? extends R> caseForClosing(Case<? extends R> found) {
        Transfer transfer = transferOf(found);
        if (transfer.op() == Op.RECEIVE) {
            for (Case<? extends R> one : transfers) {
                if (transferOf(one).op() == Op.FIND_CLOSED && transferOf(one).channel() == transfer.channel()) {
                    return one;
                }
            }
        }
        return found;
    }

    /** The quick way, which locks only a channel that looks ready. */
    private boolean fireOnFastPath() {
        self.throwIfCancelled();
        Case<? extends R> candidate = pickReadyCase();
        if (candidate == null) {
            return false;
        }
        Exchange exchange = transferOf(candidate).channel().exchange;
        exchange.lock();
        try {
            return fire(candidate);
        } finally {
            exchange.unlock();
        }
    }

    private @Nullable Wait fireOrQueue() {
        Exchange[] exchanges = inLockOrder();
        for (Exchange exchange : exchanges) {
            exchange.lock();
        }
        try {
            for (Case<? extends R> ready = pickReadyCase(); ready != null; ready = pickReadyCase()) {
                if (fire(ready)) {
                    return null;
                }
            }
            if (otherwise != null) {
                return null;
            }
            if (exchanges.length < transfers.size()) {
                keepOneCasePerQueue();
            }
            long deadline = timeout == null ? Scheduler.FOREVER : self.deadlineAfter(timeout);
            Wait wait = self.startWaiting(Op.SELECT, this, deadline, true);
            tickets = new Ticket[transfers.size()];
            for (int i = 0; i < tickets.length; i++) {
                Transfer transfer = transferOf(transfers.get(i));
                tickets[i] = transfer.channel().exchange.enqueue(transfer.op(), wait, transfer.value());
            }
            return wait;
        } finally {
            for (Exchange exchange : exchanges) {
                exchange.unlock();
            }
        }
    }

    /** By rank, each once. An insertion sort, since channels mostly come in the order they were made. */
    private Exchange[] inLockOrder() {
        Exchange[] sorted = new Exchange[transfers.size()];
        int count = 0;
        for (Case<? extends R> one : transfers) {
            Exchange exchange = transferOf(one).channel().exchange;
            int place = count;
            while (place > 0 && sorted[place - 1].rank > exchange.rank) {
                place--;
            }
            if (place == 0 || sorted[place - 1] != exchange) {
                System.arraycopy(sorted, place, sorted, place + 1, count++ - place);
                sorted[place] = exchange;
            }
        }
        return count == sorted.length ? sorted : Arrays.copyOf(sorted, count);
    }

    private @Nullable Case<? extends R> pickReadyCase() {
        int[] ready = new int[transfers.size()];
        int count = 0;
        for (int i = 0; i < ready.length; i++) {
            Transfer transfer = transferOf(transfers.get(i));
            if (transfer.channel().exchange.isReady(transfer.op())) {
                ready[count++] = i;
            }
        }
        return count == 0 ? null : transfers.get(ready[pick(count)]);
    }

    /** Needs the lock of the case's channel. */
    private boolean fire(Case<? extends R> one) {
        Transfer transfer = transferOf(one);
        result = transfer.channel().exchange.attempt(transfer.op(), transfer.value());
        fired = result == null ? null : one;
        return result != null;
    }

    private void await(Wait wait) {
        Ticket served = null;
        try {
            served = wait.await();
        } finally {
            for (int i = 0; i < tickets.length; i++) {
                Transfer transfer = transferOf(transfers.get(i));
                if (tickets[i] == served) {
                    fired = transfers.get(i);
                    result = requireNonNull(tickets[i].value());
                } else {
                    transfer.channel().exchange.withdraw(transfer.op(), tickets[i]);
                }
            }
        }
    }

    /** A partner would always serve the first of two tickets in one queue, so queue only one. */
    private void keepOneCasePerQueue() {
        Map<Offer, List<Case<? extends R>>> byQueue = new LinkedHashMap<>();
        for (Case<? extends R> one : transfers) {
            byQueue.computeIfAbsent(offerOf(one), _ -> new ArrayList<>()).add(one);
        }
        transfers.clear();
        byQueue.values().forEach(rivals -> transfers.add(pickFrom(rivals)));
    }

    private Case<? extends R> pickFrom(List<Case<? extends R>> cases) {
        return cases.get(pick(cases.size()));
    }

    private int pick(int options) {
        return options == 1 ? 0 : scheduler.choose(options);
    }

    private static Offer offerOf(Case<?> one) {
        return new Offer(transferOf(one).op(), transferOf(one).channel());
    }

    private static Transfer transferOf(Case<?> one) {
        return (Transfer) one.trigger;
    }
}
