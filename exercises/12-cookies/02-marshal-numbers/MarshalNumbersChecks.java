import static minitest.Expect.*;
import static minitest.Minitest.*;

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
            "larger ones come lowest byte first",
            () -> is(123, "017b")
                    && is(255, "01ff")
                    && is(300, "022c01")
                    && is(8_421_504, "03808080")
                    && is(1_073_741_823, "04ffffff3f"));
    test(
            "negative ones too",
            () -> is(-124, "ff84") && is(-256, "ff00") && is(-257, "fefffe") && is(-1_073_741_824, "fc000000c0"));
    test("bytes are counted out", () -> {
        ByteBuffer in = hex("0861646100");
        return equal(new byte[] {'a', 'd', 'a'}, MarshalNumbers.bytes(in))
                && equal(new byte[0], MarshalNumbers.bytes(in));
    });
    test(
            "data that ends too soon is refused",
            () -> Stream.of("", "022c", "fe", "086164").allMatch(this::refused));
    test(
            "so is an absurd length",
            () -> refused("fa") && refused("04ffffff3f61") && refused("04ffffffff61") && refused("fc00000000"));
    test("and no room is made for it first", () -> {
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
    return equal("the number " + digits, expected, MarshalNumbers.number(in))
            && equal("bytes left over", 1, in.remaining());
}

boolean refused(String digits) {
    try {
        return raises(IllegalArgumentException.class, () -> MarshalNumbers.bytes(hex(digits)));
    } catch (AssertionError notRefused) {
        return that(false, "the bytes \"" + digits + "\": " + notRefused.getMessage());
    }
}

ByteBuffer hex(String digits) {
    return ByteBuffer.wrap(HexFormat.of().parseHex(digits));
}
