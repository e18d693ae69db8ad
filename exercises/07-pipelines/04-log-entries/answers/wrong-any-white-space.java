import static csp.Csp.*;

import module java.base;
import csp.*;
import csp.flow.*;

// Takes a tab for a space.
class LogEntries {
    static Source<String> of(Source<String> lines) {
        return Source.generate(out -> {
            List<String> entry = new ArrayList<>();
            lines.forEach(line -> {
                if (!line.matches("\\s.*") && !entry.isEmpty()) {
                    out.accept(String.join("\n", entry));
                    entry.clear();
                }
                entry.add(line);
            });
            if (!entry.isEmpty()) out.accept(String.join("\n", entry));
        });
    }
}
