import static csp.Csp.*;

import module java.base;
import csp.*;
import csp.io.*;

// A length of 32,768 or more comes out negative, and is taken for none.
class Parcels {
    static void unpack(Connection connection, Consumer<byte[]> deliver) {
        while (true) {
            Optional<byte[]> header = connection.read(2).receiveOrEmpty();
            if (header.isEmpty()) return;
            int length = Math.max(0, (header.get()[0] << 8) | (header.get()[1] & 0xff));
            if (length > 1_000) throw new IllegalStateException("a parcel of " + length + " bytes");
            deliver.accept(connection.read(length).receive());
        }
    }
}
