package overriding.away;

public class Away extends overriding.Base {
    String name() {
        return "Away";
    }

    public static String ownNameOf(Away away) {
        return away.name();
    }
}
