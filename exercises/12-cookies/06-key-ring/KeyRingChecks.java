import static minitest.Expect.*;
import static minitest.Minitest.*;
import static minitest.explore.Cases.*;
import static minitest.explore.Inputs.*;

import minitest.Scenario;

record Named(String name) implements KeyRing.Signer {
    @Override
    public String sign(String text) {
        return text + "--" + name;
    }

    @Override
    public Optional<String> verify(String cookie) {
        return cookie.endsWith("--" + name)
                ? Optional.of(cookie.substring(0, cookie.lastIndexOf("--")))
                : Optional.empty();
    }
}

// A key ring that notes its calls, for a failure to show.
static final class Ring {
    final Scenario calls = new Scenario();
    final KeyRing keys;

    Ring(String first, String... later) {
        keys = new KeyRing(new Named(first));
        calls.did("new KeyRing(" + first + "), where that key signs \"ada\" as \"ada--" + first + "\"");
        for (String name : later) rotate(name);
    }

    void rotate(String name) {
        keys.rotate(new Named(name));
        calls.did("rotate(" + name + ")");
    }

    void revokeOld() {
        keys.revokeOld();
        calls.did("revokeOld()");
    }

    boolean signs(String cookie) {
        return returns(calls + "sign(\"ada\")", cookie, () -> keys.sign("ada"));
    }

    boolean reads(String cookie, String renewed) {
        return returns(
                calls + "read(\"" + cookie + "\")",
                Optional.of(new KeyRing.Reading("ada", renewed)),
                () -> keys.read(cookie));
    }

    boolean refuses(String cookie) {
        return returns(calls + "read(\"" + cookie + "\")", Optional.empty(), () -> keys.read(cookie));
    }
}

void main() {
    test(
            "one key signs and reads",
            () -> new Ring("jan").signs("ada--jan")
                    && new Ring("jan").reads("ada--jan", "ada--jan")
                    && new Ring("jan").refuses("ada--forged"));
    test("the newest key signs", () -> new Ring("jan", "feb", "mar").signs("ada--mar"));
    test(
            "a cookie from the key before is read, and signed afresh",
            () -> new Ring("jan", "feb").reads("ada--jan", "ada--feb")
                    && new Ring("jan", "feb").reads("ada--feb", "ada--feb"));
    test(
            "older keys are dropped",
            () -> new Ring("jan", "feb", "mar").refuses("ada--jan")
                    && new Ring("jan", "feb", "mar").reads("ada--feb", "ada--mar"));
    test("revokeOld drops a leaked key, and twice does no more", () -> {
        Ring ring = new Ring("jan", "feb");
        ring.revokeOld();
        ring.revokeOld();
        return ring.refuses("ada--jan") && ring.reads("ada--feb", "ada--feb");
    });
    test("revokeOld with no old key harms neither this key nor the next rotation", () -> {
        Ring ring = new Ring("jan");
        ring.revokeOld();
        ring.reads("ada--jan", "ada--jan");
        ring.rotate("feb");
        return ring.reads("ada--jan", "ada--feb");
    });
    test("a revoked key stays dead, whatever follows", generated(given -> {
        Ring ring = new Ring("key0");
        int newest = 0;
        int oldestGood = 0;
        for (String call : given.any("calls after starting with key0", lists(oneOf("rotate", "revokeOld"), 0, 6))) {
            if (call.equals("rotate")) {
                oldestGood = newest++;
                ring.rotate("key" + newest);
            } else {
                oldestGood = newest;
                ring.revokeOld();
            }
            for (int key = 0; key < oldestGood; key++) ring.refuses("ada--key" + key);
            for (int key = oldestGood; key <= newest; key++) ring.reads("ada--key" + key, "ada--key" + newest);
        }
        return true;
    }));
    suite();
}
