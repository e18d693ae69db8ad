import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Explore.*;

import csp.io.*;
import minitest.explore.Journal;

void main() {
    test(
            "parcels are found however the bytes are cut up",
            explored(() -> unpacks(List.of(2, 1, 3), false, "00", "0261", "62000163000364", "6566")));
    test("a parcel may be empty", explored(() -> unpacks(List.of(0, 1), false, "0000000161")));
    test(
            "or long",
            explored(() ->
                    unpacks(List.of(200, 1_000), false, "00c8" + "0a".repeat(200), "03e8" + "ff".repeat(1_000))));
    test(
            "half a parcel is a failure",
            explored(() -> unpacks(List.of(1), true, "000161", "000361") && unpacks(List.of(), true, "00")));
    test("so is a header with nothing after it", explored(() -> unpacks(List.of(), true, "0003")));
    test("an oversized parcel is refused at once", explored(() -> {
        Connection.Pair wire = Connection.pair();
        wire.client().write(HexFormat.of().parseHex("03e9"));
        return raises(Exception.class, () -> Parcels.unpack(wire.server(), _ -> {}));
    }));
    test("so is the largest length of all", explored(() -> unpacks(List.of(), true, "ffff")));
    suite();
}

boolean unpacks(List<Integer> lengths, boolean fails, String... pieces) {
    Connection.Pair wire = Connection.pair();
    go("sender", () -> {
        for (String piece : pieces)
            wire.client().write(HexFormat.of().parseHex(piece)).receive();
        wire.client().close();
    });
    Journal<Integer> delivered = new Journal<>();
    Runnable unpack = () -> Parcels.unpack(wire.server(), parcel -> delivered.add(parcel.length));
    if (fails) {
        raises(Exception.class, unpack::run);
    } else {
        unpack.run();
    }
    return equal("the lengths of the parcels", lengths, delivered.entries());
}
