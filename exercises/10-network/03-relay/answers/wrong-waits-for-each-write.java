import static csp.Csp.*;

import module java.base;
import csp.*;
import csp.io.*;

// One process serves both directions, and waits until each line has been read.
class Relay {
    static void relay(Connection caller, Connection server) {
        Map<Connection, ReceiveChan<String>> reads = new LinkedHashMap<>();
        reads.put(caller, caller.readLine());
        reads.put(server, server.readLine());
        while (!reads.isEmpty()) {
            List<Case<Void>> cases = new ArrayList<>();
            reads.forEach((from, read) -> {
                Connection to = from.equals(caller) ? server : caller;
                cases.add(onReceive(read, line -> {
                            to.println(line);
                            reads.put(from, from.readLine());
                        })
                        .orClosed(() -> {
                            to.closeOutput();
                            reads.remove(from);
                        }));
            });
            select(cases);
        }
    }
}
