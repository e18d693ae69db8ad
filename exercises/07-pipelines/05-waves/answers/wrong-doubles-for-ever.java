import static csp.Csp.*;

import module java.base;
import csp.*;
import csp.flow.*;

// Goes on doubling behind the limit, until the number overflows.
class Waves {
    static List<String> rollOut(List<String> hosts, int widest, Predicate<String> deploy) {
        List<String> done = new ArrayList<>();
        int next = 0;
        for (int wish = 1; next < hosts.size() && done.size() == next; wish *= 2) {
            int width = Math.min(wish, widest);
            List<String> wave = hosts.subList(next, Math.min(next + width, hosts.size()));
            next += wave.size();
            Source.from(wave)
                    .mapParallel(width, host -> deploy.test(host) ? List.of(host) : List.<String>of())
                    .forEach(done::addAll);
        }
        return done;
    }
}
