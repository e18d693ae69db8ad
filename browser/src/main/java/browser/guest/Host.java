package browser.guest;

import org.jspecify.annotations.Nullable;

/** What the page does for the code in its JVM: see {@code natives/host.js}. */
final class Host {
    private Host() {}

    /** A file of the JDK or the library; null if there is none. */
    static native byte @Nullable [] resource(String path);

    /** A class that has just been compiled. */
    static native byte[] compiled(String binaryName);

    static native void print(byte[] bytes, int offset, int length);

    static native void progress(int done, int total, String label);

    /** Ends a job. Unless this JVM is reusable, no thread runs again. */
    static native void finish(@Nullable String json, String text, String steps, String prints, boolean reusable);

    /** Ends a job that cannot be done, with words for the reader. */
    static native void refuse(String why);
}
