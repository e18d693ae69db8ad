import static csp.Csp.*;

import module java.base;
import csp.*;
import csp.actor.*;

// Always takes a slot, and gives it back by a second message if there was none.
class LastSlot {
    sealed interface Message {}

    record Book(SendChan<Boolean> reply) implements Message {}

    record Change(int by) implements Message {}

    private final Actor<Message> desk;
    private int free;

    LastSlot(int slots) {
        free = slots;
        desk = Actor.spawn("desk", (_, message) -> {
            switch (message) {
                case Book(SendChan<Boolean> reply) -> {
                    reply.send(--free >= 0);
                }
                case Change(int by) -> free += by;
            }
        });
    }

    boolean book() {
        boolean booked = desk.ask(Book::new);
        if (!booked) release();
        return booked;
    }

    void release() {
        desk.send(new Change(1));
    }

    void close() {
        desk.close("closing time");
    }
}
