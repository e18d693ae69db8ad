import static csp.Csp.*;

import module java.base;
import csp.*;

// Reads the field before the Once, while another traveller may be writing it.
class PhraseBook {
    private final Supplier<UnaryOperator<String>> loader;
    private UnaryOperator<String> book;
    private final Once once = new Once();

    PhraseBook(Supplier<UnaryOperator<String>> l) {
        loader = l;
    }

    String translate(String p) {
        if (book == null) once.run(() -> book = loader.get());
        return book.apply(p);
    }
}
