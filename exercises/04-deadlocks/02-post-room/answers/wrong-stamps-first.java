import static csp.Csp.*;

import module java.base;
import csp.*;

// Stamps a letter before it looks at the address.
class PostRoom {
    static Optional<String> frank(List<String> letters, UnaryOperator<String> stamp, SendChan<String> van) {
        try {
            for (String letter : letters) {
                String stamped = stamp.apply(letter);
                if (!letter.startsWith("to ")) return Optional.of(letter);
                van.send(stamped);
            }
            return Optional.empty();
        } finally {
            van.close();
        }
    }
}
