package minitest.rewrite;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.lang.classfile.constantpool.PoolEntry;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import minitest.model.jdk25.Copies;

/**
 * Points a class at the model and at copies of the JDK's classes, in place of the originals. It is
 * the last pass, so that all the others can speak of the JDK as it is. Names here have slashes.
 */
final class Renaming {
    private static final int POOL_SIZE_AT = 8;

    private Renaming() {}

    static byte[] ofProgram(byte[] classFile) {
        return rename(classFile, Copies::nameInProgram);
    }

    static byte[] ofCopy(byte[] classFile) {
        return rename(classFile, Copies::nameInCopy);
    }

    /** Every name in a class file is in a text of its constant pool (JVMS 4.4), so nothing else has to change. */
    static byte[] rename(byte[] classFile, UnaryOperator<String> newName) {
        ByteBuffer in = ByteBuffer.wrap(classFile).position(POOL_SIZE_AT);
        List<byte[]> pool = new ArrayList<>(List.of(new byte[0]));
        BitSet classNames = new BitSet();
        for (int size = in.getChar(); pool.size() < size; ) {
            int tag = in.get(in.position());
            int operand = in.getChar(in.position() + 1);
            pool.add(new byte[1 + lengthOf(tag, operand)]);
            in.get(pool.getLast());
            if (tag == PoolEntry.TAG_CLASS) {
                classNames.set(operand);
            } else if (tag == PoolEntry.TAG_LONG || tag == PoolEntry.TAG_DOUBLE) {
                pool.add(new byte[0]);
            }
        }
        List<byte[]> renamed = new ArrayList<>(pool);
        for (int i = 0; i < pool.size(); i++) {
            if (is(PoolEntry.TAG_UTF8, pool.get(i))) {
                renamed.set(i, renameText(pool.get(i), classNames.get(i), newName));
            }
        }
        for (byte[] entry : pool) {
            int text = is(PoolEntry.TAG_STRING, entry) ? ByteBuffer.wrap(entry).getChar(1) : 0;
            if (renamed.get(text) != pool.get(text)) {
                // A literal may share its text with a name, so it gets one of its own.
                ByteBuffer.wrap(entry).putChar(1, (char) renamed.size());
                renamed.add(pool.get(text));
            }
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream(classFile.length);
        out.write(classFile, 0, POOL_SIZE_AT);
        out.writeBytes(ByteBuffer.allocate(2).putChar((char) renamed.size()).array());
        renamed.forEach(out::writeBytes);
        out.write(classFile, in.position(), in.remaining());
        return out.toByteArray();
    }

    private static boolean is(int tag, byte[] entry) {
        return entry.length > 0 && entry[0] == tag;
    }

    /** Gives the same entry if nothing changes. */
    private static byte[] renameText(byte[] entry, boolean isClassName, UnaryOperator<String> newName) {
        String text = new String(entry, 3, entry.length - 3, ISO_8859_1);
        String renamed = isClassName && text.charAt(0) != '[' ? newName.apply(text) : renameTypes(text, newName);
        return renamed.equals(text)
                ? entry
                : ByteBuffer.allocate(3 + renamed.length())
                        .put(entry[0])
                        .putChar((char) renamed.length())
                        .put(renamed.getBytes(ISO_8859_1))
                        .array();
    }

    /** In a descriptor or a signature, a class's name runs from an L to a semicolon or its type arguments. */
    private static String renameTypes(String text, UnaryOperator<String> newName) {
        StringBuilder renamed = new StringBuilder(text);
        int start = -1;
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            if (next == 'L' && start < 0) {
                start = i + 1;
            } else if (start >= 0 && (next == ';' || next == '<' || next == ':')) {
                int shift = renamed.length() - text.length();
                renamed.replace(start + shift, i + shift, newName.apply(text.substring(start, i)));
                start = -1;
            }
        }
        return renamed.toString();
    }

    private static int lengthOf(int tag, int operand) {
        return switch (tag) {
            case PoolEntry.TAG_UTF8 -> 2 + operand;
            case PoolEntry.TAG_LONG, PoolEntry.TAG_DOUBLE -> 8;
            case PoolEntry.TAG_METHOD_HANDLE -> 3;
            case PoolEntry.TAG_CLASS, PoolEntry.TAG_STRING, PoolEntry.TAG_METHOD_TYPE -> 2;
            default -> 4;
        };
    }
}
