package overriding;

/** Its call is linked before the class of the receiver is loaded. */
public class Late {
    public static String name() {
        return new Unloaded().name() + " " + new Unloaded().toString();
    }
}

class Unloaded {
    String name() {
        return "package-private";
    }

    @Override
    public String toString() {
        return "public";
    }
}
