import static csp.Csp.*;

import module java.base;
import csp.*;

// Closes at each return and after an exception, but not after an Error.
class PostRoom {
    static Optional<String> frank(List<String> letters, UnaryOperator<String> stamp, SendChan<String> van) {
        try {
            for (String letter : letters) {
                if (!letter.startsWith("to ")) {
                    van.close();
                    return Optional.of(letter);
                }
                van.send(stamp.apply(letter));
            }
            van.close();
            return Optional.empty();
        } catch (RuntimeException jam) {
            van.close();
            throw jam;
        }
    }
}
