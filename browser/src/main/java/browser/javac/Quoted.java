package browser.javac;

import java.util.ArrayList;
import java.util.List;

/** Reads string literals and text blocks as the JLS has it. javac has checked their escapes and their line ends. */
public final class Quoted {
    private static final String ESCAPES = "btnfrs\"'\\";
    private static final String MEANINGS = "\b\t\n\f\r \"'\\";

    private Quoted() {}

    public static String stripIndent(String block) {
        String[] lines = block.split("\n", -1);
        int margin = indentOf(lines[lines.length - 1]);
        for (String line : lines) {
            if (indentOf(line) < line.length()) {
                margin = Math.min(margin, indentOf(line));
            }
        }
        List<String> stripped = new ArrayList<>();
        for (String line : lines) {
            int end = line.length();
            while (end > 0 && Character.isWhitespace(line.charAt(end - 1))) {
                end--;
            }
            stripped.add(line.substring(Math.min(margin, end), end));
        }
        return String.join("\n", stripped);
    }

    private static int indentOf(String line) {
        int indent = 0;
        while (indent < line.length() && Character.isWhitespace(line.charAt(indent))) {
            indent++;
        }
        return indent;
    }

    public static String translateEscapes(String literal) {
        StringBuilder text = new StringBuilder();
        int at = 0;
        while (at < literal.length()) {
            char next = literal.charAt(at++);
            if (next != '\\' || at == literal.length()) {
                text.append(next);
            } else if (isOctal(literal.charAt(at))) {
                int end = Math.min(literal.length(), at + (literal.charAt(at) <= '3' ? 3 : 2));
                int code = 0;
                while (at < end && isOctal(literal.charAt(at))) {
                    code = 8 * code + literal.charAt(at++) - '0';
                }
                text.append((char) code);
            } else {
                // Before the end of a line, it stands for nothing.
                int escape = ESCAPES.indexOf(literal.charAt(at++));
                text.append(escape < 0 ? "" : MEANINGS.substring(escape, escape + 1));
            }
        }
        return text.toString();
    }

    private static boolean isOctal(char digit) {
        return digit >= '0' && digit <= '7';
    }
}
