//JAVA 25+
//DEPS ../../csp/csp.java

import static csp.Csp.*;

// tag::main[]
boolean closed;

void main() {
    run(() -> {
        go("doorman", () -> {
            while (!closed) sleep(Duration.ofMillis(100));
        });
        sleep(Duration.ofMillis(150));
        closed = true;
    });
}
// end::main[]
