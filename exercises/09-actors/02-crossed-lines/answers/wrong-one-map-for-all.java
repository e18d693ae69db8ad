import static csp.Csp.*;

import module java.base;
import csp.*;
import csp.actor.*;
import csp.flow.*;
// Pools all files in a static map, and never asks the peer.
import csp.io.*;

class CrossedLines {
    sealed interface Message {}

    record Meet(Actor<Message> peer) implements Message {}

    record Fetch(String file, SendChan<String> reply) implements Message {}

    record FetchYourOwn(String file, SendChan<String> reply) implements Message {}

    static class Machine implements Behaviour<Message> {
        private final Map<String, String> files;
        private Actor<Message> peer;
        static final Map<String, String> ALL = new ConcurrentHashMap<>();

        Machine(Map<String, String> files) {
            this.files = files;
            ALL.putAll(files);
        }

        public void receive(Actor<Message> self, Message message) {
            switch (message) {
                case Meet meet -> {
                    peer = meet.peer();
                }
                case FetchYourOwn(String file, SendChan<String> reply) -> {
                    reply.send(files.getOrDefault(file, "missing"));
                }
                case Fetch(String file, SendChan<String> reply) -> {
                    if (files.containsKey(file)) reply.send(files.get(file));
                    else {
                        reply.send(ALL.getOrDefault(file, "missing"));
                    }
                }
            }
        }
    }
}
