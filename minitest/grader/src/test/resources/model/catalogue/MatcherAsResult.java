// Expect: race
// A matcher is no safer for being called a MatchResult.
static final boolean MENDED = false;

void main() throws Exception {
    Matcher matcher = Pattern.compile("a").matcher("aa");
    matcher.find();
    MatchResult result = MENDED ? matcher.toMatchResult() : matcher;
    Thread other = Thread.ofPlatform().start(() -> matcher.find());
    result.group();
    other.join();
}
