import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.Explore.*;
import static minitest.explore.Inputs.*;

import minitest.explore.Journal;

static final SecretKey KEY = new SecretKeySpec(new byte[32], "AES");

void main() {
    test(
            "what is sealed can be opened",
            () -> opens("note", "café") && opens("note", "") && opens("note", " pie\n".repeat(2_000)));
    test("every note has a nonce of its own", () -> {
        Set<String> nonces = new HashSet<>();
        for (int i = 0; i < 300; i++) nonces.add(nonceOfANote());
        return equal("different nonces among 300 notes", 300, nonces.size());
    });
    test(
            "no nonce comes again after a restart",
            () -> that(
                    !firstNonceOfARun().equals(firstNonceOfARun()),
                    "The program was run twice, with the same clock and the same seed for Random. "
                            + "The first note had the same nonce both times, and no nonce may be used twice."));
    test("all of the nonce is left to chance", () -> {
        List<String> nonces =
                Stream.generate(this::firstNonceOfARun).limit(8).toList();
        long varying = IntStream.range(0, 12)
                .filter(i ->
                        nonces.stream().anyMatch(nonce -> !nonce.regionMatches(2 * i, nonces.getFirst(), 2 * i, 2)))
                .count();
        return that(varying == 12, "Only " + varying + " of the nonce's 12 bytes differ from one run to another.");
    });
    test(
            "a note is good for one purpose only",
            () -> returns(
                    "opening, for the purpose \"role\", a note that was sealed for the purpose \"nickname\"",
                    Optional.empty(),
                    () -> SealedNote.open(KEY, "role", SealedNote.seal(KEY, "nickname", "admin"))));
    test("an altered or shortened note does not open", () -> {
        byte[] sealed = SealedNote.seal(KEY, "note", "pie");
        for (int i = 0; i < sealed.length; i++) {
            byte[] altered = sealed.clone();
            altered[i] ^= 1;
            returns(
                    "opening a sealed note with byte " + i + " changed",
                    Optional.empty(),
                    () -> SealedNote.open(KEY, "note", altered));
            byte[] cut = Arrays.copyOf(sealed, i);
            returns(
                    "opening a sealed note that is cut to " + i + " bytes",
                    Optional.empty(),
                    () -> SealedNote.open(KEY, "note", cut));
        }
        return returns(
                "opening a sealed note with a byte added",
                Optional.empty(),
                () -> SealedNote.open(KEY, "note", Arrays.copyOf(sealed, sealed.length + 1)));
    });
    test("a note is AES-GCM, laid out as the task says", generated(20, given -> {
        SecretKey key = new SecretKeySpec(given.any("key", bytes(32, 32)), "AES");
        String purpose = given.any("purpose", texts("aé", 0, 3));
        String text = given.any("text", texts("pé", 0, 20));
        byte[] sealed = SealedNote.seal(key, purpose, text);
        Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
        cipher.init(Cipher.ENCRYPT_MODE, key, new GCMParameterSpec(128, sealed, 0, 12));
        cipher.updateAAD(purpose.getBytes(StandardCharsets.UTF_8));
        byte[] expected = cipher.doFinal(text.getBytes(StandardCharsets.UTF_8));
        return equal(
                        "the bytes after the 12 of the nonce, "
                                + "compared with what AES-GCM gives for that key, nonce, purpose and text",
                        expected,
                        Arrays.copyOfRange(sealed, 12, sealed.length))
                && returns(
                        "opening the note that was just sealed",
                        Optional.of(text),
                        () -> SealedNote.open(key, purpose, sealed));
    }));
    test("a note does not open with another key", () -> {
        SecretKey other = new SecretKeySpec("k".repeat(32).getBytes(StandardCharsets.UTF_8), "AES");
        return returns(
                "opening a note with a key other than the one that sealed it",
                Optional.empty(),
                () -> SealedNote.open(other, "note", SealedNote.seal(KEY, "note", "pie")));
    });
    suite();
}

String nonceOfANote() throws GeneralSecurityException {
    return HexFormat.of().formatHex(SealedNote.seal(KEY, "note", "pie"), 0, 12);
}

// Each run under the explorer starts with new static fields, the same clock and the same seed.
String firstNonceOfARun() {
    Journal<String> nonce = new Journal<>();
    onVirtualClock(() -> nonce.add(nonceOfANote()));
    return nonce.entries().getFirst();
}

boolean opens(String purpose, String text) throws GeneralSecurityException {
    byte[] sealed = resultOf(
            "sealing a note of " + text.length() + " characters", () -> SealedNote.seal(KEY, purpose, text));
    return returns(
                    "opening a note of " + text.length() + " characters",
                    Optional.of(text),
                    () -> SealedNote.open(KEY, purpose, sealed))
            && returns(
                    "opening the same bytes again", Optional.of(text), () -> SealedNote.open(KEY, purpose, sealed));
}
