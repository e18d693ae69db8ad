//JAVA 25+
//DEPS ../../csp/csp.java

import static csp.Csp.*;

import csp.*;

// tag::book[]
final Mutex guard = new Mutex("guard");
final List<String> names = new ArrayList<>();

void sign(String name) {
    guard.withLock(() -> names.add(name));
}

List<String> visitors() {
    return guard.withLock(() -> names);
}

void main() {
    run(() -> {
        go("Ada", () -> sign("Ada"));
        IO.println(visitors().size() + " have signed");
    });
}
// end::book[]
