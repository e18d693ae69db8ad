package browser.javac;

import org.teavm.jso.JSObject;
import org.teavm.jso.typedarrays.Int8Array;

/** Where JavaScript keeps class files. Names are binary names. */
public interface ClassStore extends JSObject {
    /** The classes of a package, in java.base or else on the class path. */
    String[] list(boolean inBase, String packageName);

    Int8Array read(String name);

    void write(String name, Int8Array classFile);
}
