package browser.javac;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import javax.tools.SimpleJavaFileObject;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.typedarrays.Int8Array;

/** A class file in the store. Its bytes are copied in only if javac reads it. */
final class StoredClassFile extends SimpleJavaFileObject {
    private static final URI NOWHERE = URI.create("memory:/stored.class");

    final String binaryName;
    private final ClassStore store;
    private byte @Nullable [] bytes;

    StoredClassFile(ClassStore store, String binaryName) {
        super(NOWHERE, Kind.CLASS);
        this.store = store;
        this.binaryName = binaryName;
    }

    @Override
    public InputStream openInputStream() {
        if (bytes == null) {
            bytes = store.read(binaryName).copyToJavaArray();
        }
        return new ByteArrayInputStream(bytes);
    }

    @Override
    public OutputStream openOutputStream() {
        return new ByteArrayOutputStream() {
            @Override
            public void close() {
                store.write(binaryName, Int8Array.copyFromJavaArray(toByteArray()));
            }
        };
    }
}
