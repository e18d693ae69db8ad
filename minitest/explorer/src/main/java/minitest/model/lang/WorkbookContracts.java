package minitest.model.lang;

import static minitest.model.Effect.COMPARE;
import static minitest.model.Effect.NONE;
import static minitest.model.Effect.SCAN;
import static minitest.model.Sharing.HARMLESS;

import minitest.model.Catalogue;
import minitest.model.ClassContract;
import minitest.model.Contract;
import minitest.model.Kind;

/** Our own library, and JUnit's assertions. They are not rewritten, so what they read of an argument is listed here. */
public final class WorkbookContracts {
    private WorkbookContracts() {}

    public static void addTo(Catalogue catalogue) {
        ClassContract ours = catalogue.add("csp.*", "", HARMLESS, Kind.WORKBOOK);
        catalogue.add("minitest.*", "", ours);
        catalogue.add("org.opentest4j", "", ours);
        catalogue.add("org.junit.jupiter.api", "", ours);
        ours.on("equal assertEquals assertNotEquals", NONE).with(COMPARE).and(Contract.Trait.DEEP);
        ours.otherwise(NONE).with(SCAN);

        catalogue
                .add("csp.io", "Service Connection", HARMLESS, Kind.WORKBOOK)
                .like(ours)
                .on("tcp udp to", NONE)
                .unsupported("It opens a real socket. Use Connection.pair() in its place, or run the program live.");
    }
}
