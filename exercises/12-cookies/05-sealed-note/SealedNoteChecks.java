import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Explore.*;

import minitest.explore.Journal;

static final SecretKey KEY = new SecretKeySpec(new byte[32], "AES");

void main() {
    test(
            "what is sealed can be opened",
            () -> equal(Optional.of("café"), SealedNote.open(KEY, "note", SealedNote.seal(KEY, "note", "café")))
                    && equal(Optional.of(""), SealedNote.open(KEY, "note", SealedNote.seal(KEY, "note", ""))));
    test("every note has a nonce of its own", () -> {
        Set<String> nonces = new HashSet<>();
        for (int i = 0; i < 300; i++) nonces.add(nonceOfANote());
        return equal("different nonces among 300 notes", 300, nonces.size());
    });
    test(
            "even after a restart",
            () -> that(
                    !firstNonceOfARun().equals(firstNonceOfARun()),
                    "two runs began with the same nonce: counters, clocks and Random can all repeat"));
    test("enough of the nonce is left to chance", () -> {
        List<String> nonces =
                Stream.generate(this::firstNonceOfARun).limit(8).toList();
        long varying = IntStream.range(0, 12)
                .filter(i ->
                        nonces.stream().anyMatch(nonce -> !nonce.regionMatches(2 * i, nonces.getFirst(), 2 * i, 2)))
                .count();
        return that(varying >= 8, "Only " + varying + " of its bytes differ from one run to another.");
    });
    test(
            "a note is good for one purpose only",
            () -> equal(Optional.empty(), SealedNote.open(KEY, "role", SealedNote.seal(KEY, "nickname", "admin"))));
    test("an altered or shortened note does not open", () -> {
        byte[] sealed = SealedNote.seal(KEY, "note", "pie");
        for (int i = 0; i < sealed.length; i++) {
            byte[] altered = sealed.clone();
            altered[i] ^= 1;
            equal("with byte " + i + " changed", Optional.empty(), SealedNote.open(KEY, "note", altered));
            equal(
                    "cut to " + i + " bytes",
                    Optional.empty(),
                    SealedNote.open(KEY, "note", Arrays.copyOf(sealed, i)));
        }
        return true;
    });
    test("it is AES-GCM, laid out as the task says", () -> {
        byte[] sealed = SealedNote.seal(KEY, "note", "pie");
        Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
        cipher.init(Cipher.ENCRYPT_MODE, KEY, new GCMParameterSpec(128, sealed, 0, 12));
        cipher.updateAAD("note".getBytes(StandardCharsets.UTF_8));
        return equal(
                "what follows the nonce",
                cipher.doFinal("pie".getBytes(StandardCharsets.UTF_8)),
                Arrays.copyOfRange(sealed, 12, sealed.length));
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
