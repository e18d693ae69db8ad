import static csp.Csp.*;

import module java.base;
import csp.*;

// Sends a word that could also be a name.
class RollCall {
    static Set<String> call(List<String> names, Predicate<String> isHere) {
        Chan<String> answers = Chan.unbuffered();
        for (String name : names) {
            go(name, () -> answers.send(isHere.test(name) ? name : "absent"));
        }
        Set<String> present = new HashSet<>();
        for (int i = 0; i < names.size(); i++) present.add(answers.receive());
        present.remove("absent");
        return present;
    }
}
