package overriding;

/** In Base's package again, below a class of another. */
public class Back extends overriding.away.Away {
    public String name() {
        return "Back";
    }
}
