// Expect: proved
// Javadoc, chars: the stream binds to the sequence when its terminal operation begins.
void main() throws Exception {
    var text = new StringBuilder("a");
    var chars = text.chars();
    text.append("b");
    assert Arrays.equals(chars.toArray(), new int[] {'a', 'b'});
    assert String.class.getMethod("chars").getName().equals("chars");
}
