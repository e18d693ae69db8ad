import static csp.Csp.*;

import module java.base;
import csp.*;

// Every page races for a desk, so pages are begun in any order.
class Translators {
    static List<String> translateAll(List<String> pages, int translators, UnaryOperator<String> translate) {
        String[] out = new String[pages.size()];
        Chan<String> desks = Chan.buffered(translators);
        var ps = new ArrayList<Proc>();
        for (int i = 0; i < out.length; i++) {
            int k = i;
            ps.add(go(() -> {
                desks.send("me");
                out[k] = translate.apply(pages.get(k));
                desks.receive();
            }));
        }
        ps.forEach(Proc::join);
        return List.of(out);
    }
}
