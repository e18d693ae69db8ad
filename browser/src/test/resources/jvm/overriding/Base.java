package overriding;

public class Base {
    String name() {
        return "Base";
    }

    public static String nameOf(Base base) throws ReflectiveOperationException {
        return base.name() + " " + Base.class.getDeclaredMethod("name").invoke(base);
    }

    /** Through this class, another package can override the method. */
    public static class Widened extends Base {
        @Override
        protected String name() {
            return "Widened";
        }
    }
}
