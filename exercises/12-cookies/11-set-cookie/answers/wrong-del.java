import module java.base;

// Lets DEL (127) through.
class SetCookie {
    static String header(String name, String value) {
        if (!name.matches("[A-Za-z0-9_-]+")) throw new IllegalArgumentException("name");
        for (char c : value.toCharArray()) {
            if (c <= ' ' || c > 127 || "\",;\\".indexOf(c) >= 0) throw new IllegalArgumentException("value");
        }
        String header = "__Host-" + name + "=" + value + "; SameSite=Strict; HttpOnly; Secure; Path=/";
        if (header.length() > 4096) throw new IllegalArgumentException("long");
        return header;
    }
}
