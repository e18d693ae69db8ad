import static csp.Csp.*;

import module java.base;
import csp.*;
import csp.actor.*;

// Remembers only the latest customer who is waiting for the peer.
class CrossedLines {
    sealed interface Message {}

    record Meet(Actor<Message> peer) implements Message {}

    record Fetch(String file, SendChan<String> reply) implements Message {}

    record FetchYourOwn(String file) implements Message {}

    record Found(String contents) implements Message {}

    static class Machine implements Behaviour<Message> {
        private final Map<String, String> files;
        private Actor<Message> peer;
        private SendChan<String> waiting;

        Machine(Map<String, String> files) {
            this.files = files;
        }

        @Override
        public void receive(Actor<Message> self, Message message) {
            switch (message) {
                case Meet meet -> peer = meet.peer();
                case FetchYourOwn(String file) -> peer.send(new Found(files.getOrDefault(file, "missing")));
                case Found(String contents) -> waiting.trySend(contents);
                case Fetch(String file, SendChan<String> reply) -> {
                    if (files.containsKey(file)) {
                        reply.send(files.get(file));
                    } else {
                        waiting = reply;
                        peer.send(new FetchYourOwn(file));
                    }
                }
            }
        }
    }
}
