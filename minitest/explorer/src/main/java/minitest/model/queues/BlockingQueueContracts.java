package minitest.model.queues;

import minitest.model.Catalogue;
import minitest.model.ClassContract;
import minitest.model.Effect;
import minitest.model.Kind;
import minitest.model.Operation;

/** The blocking queues. They are the JDK's own code, so a contract says only what kind of step a call is. */
public final class BlockingQueueContracts {
    private BlockingQueueContracts() {}

    public static void addTo(Catalogue catalogue) {
        ClassContract queue = catalogue.addModelled("java.util.concurrent", "BlockingQueue", Kind.QUEUE);
        queue.on("put putFirst putLast offer offerFirst offerLast add addFirst addLast push", Operation.PUT);
        queue.on("take takeFirst takeLast poll pollFirst pollLast", Operation.TAKE);
        queue.on("transfer tryTransfer", Operation.TRANSFER);
        queue.on("iterator", Operation.GET_ITERATOR);
        // Making one reads nothing. The queue's spliterator takes a step each time that the stream calls it.
        queue.on("stream parallelStream spliterator", Operation.NONE);
        queue.on("drainTo", Operation.COMMAND).with(Effect.CHANGE);
        queue.on("toArray", Operation.COMMAND).with(Effect.DOUBT);
    }
}
