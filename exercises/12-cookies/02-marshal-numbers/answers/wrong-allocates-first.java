import module java.base;

// Makes the array, and only then looks whether there is enough to fill it.
class MarshalNumbers {
    static long number(ByteBuffer in) {
        int first = take(in, 1)[0];
        if (first == 0) return 0;
        if (first > 4) return first - 5L;
        if (first < -4) return first + 5L;
        byte[] digits = take(in, Math.abs(first));
        long value = first > 0 ? 0 : -1;
        for (int i = digits.length - 1; i >= 0; i--) value = (value << 8) | (digits[i] & 0xff);
        return value;
    }

    static byte[] bytes(ByteBuffer in) {
        return take(in, number(in));
    }

    static byte[] take(ByteBuffer in, long count) {
        if (count < 0 || count > 1 << 28) throw new IllegalArgumentException("bad length: " + count);
        byte[] bytes = new byte[(int) count];
        if (count > in.remaining()) throw new IllegalArgumentException("too short");
        in.get(bytes);
        return bytes;
    }
}
