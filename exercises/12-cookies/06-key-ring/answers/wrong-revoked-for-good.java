import module java.base;

// Once an old key has been revoked, no old key is ever honoured again.
class KeyRing {
    interface Signer {
        String sign(String text);

        Optional<String> verify(String cookie);
    }

    record Reading(String text, String cookie) {}

    private Signer newest;
    private Signer previous;
    private boolean revoked;

    KeyRing(Signer first) {
        newest = first;
        previous = first;
    }

    String sign(String text) {
        return newest.sign(text);
    }

    void rotate(Signer next) {
        previous = revoked ? next : newest;
        newest = next;
    }

    Optional<Reading> read(String cookie) {
        return newest.verify(cookie).or(() -> previous.verify(cookie)).map(text -> new Reading(text, sign(text)));
    }

    void revokeOld() {
        revoked = true;
        previous = newest;
    }
}
