package minitest.cli;

import minitest.grade.JdkSupport;

/**
 * Where {@code java -jar} begins. The jar marks this class as Java 8's, so that an old Java gets far
 * enough to be told. It must therefore use nothing newer, not even {@code +} on strings.
 */
public final class JarStart {
    /** A constant, so the compiler copies it in and the other class is not loaded. */
    private static final int NEEDED = JdkSupport.RELEASE;

    private JarStart() {}

    public static void main(String[] args) {
        String version = System.getProperty("java.specification.version");
        boolean isOld = version.startsWith("1.") || Integer.parseInt(version) < NEEDED;
        if (isOld || ClassLoader.getSystemResource("com/sun/tools/javac/Main.class") == null) {
            System.err.printf(
                    "This workbook needs JDK %s or later, and this is Java %s%s.%n"
                            + "Get one from https://adoptium.net/ and run this again with its java.%n",
                    NEEDED, version, isOld ? "" : " without a compiler");
            System.exit(2);
        }
        Main.main(args);
    }
}
