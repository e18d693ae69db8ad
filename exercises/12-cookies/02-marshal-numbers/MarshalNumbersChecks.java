import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.Inputs.*;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;

void main() {
    test(
            "small numbers are one byte",
            () -> is(0, "00")
                    && is(0, "05")
                    && is(0, "fb")
                    && is(1, "06")
                    && is(122, "7f")
                    && is(-1, "fa")
                    && is(-123, "80"));
    test(
            "larger numbers come lowest byte first",
            () -> is(123, "017b")
                    && is(255, "01ff")
                    && is(300, "022c01")
                    && is(8_421_504, "03808080")
                    && is(1_073_741_823, "04ffffff3f"));
    test(
            "negative numbers have 255 in their higher bytes",
            () -> is(-124, "ff84") && is(-256, "ff00") && is(-257, "fefffe") && is(-1_073_741_824, "fc000000c0"));
    test(
            "four bytes can make a number that does not fit an int",
            () -> is(2_147_483_648L, "0400000080")
                    && is(4_294_967_295L, "04ffffffff")
                    && is(-4_294_967_296L, "fc00000000"));
    test("any number of one to four bytes is read", generated(given -> {
        byte[] digits = given.any("the bytes that follow", bytes(1, 4));
        boolean negative = given.any("negative", booleans());
        long value = negative ? -1L << (8 * digits.length) : 0;
        for (int i = 0; i < digits.length; i++) value |= Byte.toUnsignedLong(digits[i]) << (8 * i);
        byte first = (byte) (negative ? -digits.length : digits.length);
        return is(value, HexFormat.of().toHexDigits(first) + HexFormat.of().formatHex(digits));
    }));
    test("bytes are counted out", () -> {
        ByteBuffer in = hex("0861646100");
        return returns("the first string in 0861646100", new byte[] {'a', 'd', 'a'}, () -> MarshalNumbers.bytes(in))
                && returns("the second string in 0861646100", new byte[0], () -> MarshalNumbers.bytes(in))
                && returns(
                        "the length of a string of 70,000 bytes",
                        70_000,
                        () -> MarshalNumbers.bytes(hex("03701101" + "61".repeat(70_000))).length);
    });
    test(
            "a number that ends too soon is refused",
            () -> Stream.of("", "01", "022c", "fe", "fc000000")
                    .allMatch(digits -> refused("number", digits, MarshalNumbers::number)));
    test(
            "data that ends too soon is refused",
            () -> Stream.of("", "022c", "fe", "086164", "06").allMatch(this::refused));
    test(
            "an absurd length is refused",
            () -> refused("fa") && refused("04ffffff3f61") && refused("04ffffffff61") && refused("fc00000000"));
    test("no room is made for a length before it is checked", () -> {
        var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        refused("0400000004");
        return that(
                threads.getCurrentThreadAllocatedBytes() - before < 1 << 26,
                "The five bytes 0400000004 made it allocate 64 MB.");
    });
    suite();
}

boolean is(long expected, String digits) {
    ByteBuffer in = hex(digits + "2a");
    return returns("the number in the hex " + digits, expected, () -> MarshalNumbers.number(in))
            && equal("bytes left unread in " + digits + "2a", 1, in.remaining());
}

boolean refused(String digits) {
    return refused("bytes", digits, MarshalNumbers::bytes);
}

boolean refused(String method, String digits, Consumer<ByteBuffer> read) {
    try {
        return raises(IllegalArgumentException.class, () -> read.accept(hex(digits)));
    } catch (AssertionError notRefused) {
        return that(false, method + ", given the hex \"" + digits + "\": " + notRefused.getMessage());
    }
}

ByteBuffer hex(String digits) {
    return ByteBuffer.wrap(HexFormat.of().parseHex(digits));
}
