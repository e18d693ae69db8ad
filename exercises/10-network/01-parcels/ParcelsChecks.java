import static csp.Csp.*;
import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.Explore.*;
import static minitest.explore.Inputs.*;

import csp.*;
import csp.io.*;
import minitest.explore.Journal;

static final HexFormat HEX = HexFormat.of();

void main() {
    test(
            "parcels are found however the bytes are cut up",
            explored(() -> unpacks(List.of("6162", "63", "646566"), "00", "0261", "62000163000364", "6566")));
    test("a parcel may be empty", explored(() -> unpacks(List.of("", "61", ""), "00000001610000")));
    test("a stream may hold no parcels", explored(() -> unpacks(List.of())));
    test("a parcel may be as long as 1,000 bytes", explored(() -> {
        List<String> parcels = List.of("0a".repeat(200), "ff".repeat(1_000));
        return unpacks(parcels, "00c8" + parcels.get(0), "03e8" + parcels.get(1));
    }));
    test("a parcel is delivered as soon as it is complete", scheduled(10, _ -> {
        Connection.Pair wire = Connection.pair();
        Journal<byte[]> delivered = new Journal<>();
        go("unpacker", () -> Parcels.unpack(wire.server(), delivered::add));
        wire.client().write(HEX.parseHex("000161"));
        sleep(Duration.ofMinutes(1));
        equal(
                "parcels delivered a minute after a whole one was sent, with the stream still open",
                1,
                delivered.size());
        wire.client().close();
        return true;
    }));
    test(
            "half a parcel is a failure",
            explored(() -> fails(List.of("61"), "000161", "000361") && fails(List.of(), "00")));
    test("a header with nothing after it is a failure", explored(() -> fails(List.of(), "0003")));
    test("an oversized parcel is refused at once", explored(() -> refuses("03e9") && refuses("00016103e9")));
    test("the largest length of all is refused at once", explored(() -> refuses("ffff") && refuses("8000")));
    test("any parcels come out as they went in", scheduled(15, given -> {
        List<Integer> lengths =
                given.any("parcel lengths", lists(oneOf(0, 1, 2, 127, 128, 255, 256, 257, 999), 0, 5));
        return carries(lengths, given.any("bytes in each write", oneOf(5_000, 255, 64)));
    }));
    test(
            "a stream may be of any length",
            once("1,100 parcels of 70 bytes", () -> carries(Collections.nCopies(1_100, 70), 5_000)));
    suite();
}

boolean carries(List<Integer> lengths, int perWrite) {
    Random random = new Random(1);
    List<String> parcels = new ArrayList<>();
    StringBuilder stream = new StringBuilder();
    for (int length : lengths) {
        byte[] parcel = new byte[length];
        random.nextBytes(parcel);
        parcels.add(HEX.formatHex(parcel));
        stream.append(HEX.toHexDigits((short) length)).append(parcels.getLast());
    }
    String[] writes = IntStream.iterate(0, from -> from < stream.length(), from -> from + 2 * perWrite)
            .mapToObj(from -> stream.substring(from, Math.min(stream.length(), from + 2 * perWrite)))
            .toArray(String[]::new);
    return unpacks(parcels, writes);
}

boolean unpacks(List<String> parcels, String... writes) {
    Journal<byte[]> delivered = new Journal<>();
    Parcels.unpack(streamOf(writes), delivered::add);
    return same(writes, parcels, delivered);
}

boolean fails(List<String> parcels, String... writes) {
    Journal<byte[]> delivered = new Journal<>();
    return throwsFor(String.join("", writes) + " and then the end of the stream", streamOf(writes), delivered)
            && same(writes, parcels, delivered);
}

// The stream stays open, so an answer that waits for the parcel waits for ever.
boolean refuses(String bytes) {
    Connection.Pair wire = Connection.pair();
    wire.client().write(HEX.parseHex(bytes));
    Reminder patience = runAfter(
            Duration.ofDays(1),
            () -> that(
                    false,
                    "The sender wrote the bytes " + bytes + " (in hexadecimal), which end with a length of "
                            + HexFormat.fromHexDigits(bytes.substring(bytes.length() - 4))
                            + ", and kept the stream open. unpack should throw at once, "
                            + "but a day later it was still waiting."));
    throwsFor(bytes, wire.server(), new Journal<>());
    patience.stop();
    return true;
}

boolean throwsFor(String input, Connection connection, Journal<byte[]> delivered) {
    try {
        return raises(Exception.class, () -> Parcels.unpack(connection, delivered::add));
    } catch (AssertionError returned) {
        throw new AssertionError(
                "unpack, given in hexadecimal the bytes " + input + ": " + returned.getMessage(), returned);
    }
}

Connection streamOf(String... writes) {
    Connection.Pair wire = Connection.pair();
    go("sender", () -> {
        for (String bytes : writes) wire.client().write(HEX.parseHex(bytes)).receive();
        wire.client().close();
    });
    return wire.server();
}

boolean same(String[] writes, List<String> parcels, Journal<byte[]> delivered) {
    List<String> actual = delivered.entries().stream().map(HEX::formatHex).toList();
    String input = String.join(", then ", writes);
    String given = input.length() > 100
            ? ""
            : "The sender writes " + (input.isEmpty() ? "nothing" : "the bytes " + input)
                    + ", and ends the stream. ";
    if (given.isEmpty() && !parcels.equals(actual)) return sameBytes(parcels, actual);
    return equal(given + "The parcels delivered, in hexadecimal", parcels, actual);
}

// For parcels that are too long to show.
boolean sameBytes(List<String> sent, List<String> delivered) {
    equal(
            "the lengths of the parcels delivered",
            sent.stream().map(hex -> hex.length() / 2).toList(),
            delivered.stream().map(hex -> hex.length() / 2).toList());
    for (int n = 0; n < sent.size(); n++) {
        for (int i = 0; i < sent.get(n).length(); i += 2) {
            equal(
                    "the byte at index " + i / 2 + " of parcel " + (n + 1) + ", in hexadecimal",
                    sent.get(n).substring(i, i + 2),
                    delivered.get(n).substring(i, i + 2));
        }
    }
    return true;
}
