// Expect: race
// Decoding consumes its argument.
static final boolean MENDED = false;

void main() throws Exception {
    ByteBuffer bytes = ByteBuffer.allocate(4);
    ByteBuffer second = MENDED ? bytes.duplicate() : bytes;
    Thread other = Thread.ofPlatform().start(() -> StandardCharsets.UTF_8.decode(second));
    StandardCharsets.UTF_8.decode(bytes);
    other.join();
}
