package minitest.grade;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads names and calls off source that does not compile. It needs none of javac's trees, which the page lacks. */
final class CodeText {
    private final String code;

    CodeText(SourceText source) {
        code = withoutCommentsAndLiterals(source.text());
    }

    boolean has(String regex) {
        return Pattern.compile(regex).matcher(code).find();
    }

    boolean hasAt(int index, String regex) {
        return Pattern.compile(regex).matcher(code).region(index, code.length()).lookingAt();
    }

    /** The last character before the index that is not a space, or else a space. */
    char before(int index) {
        int end = endBefore(index);
        return end == 0 ? ' ' : code.charAt(end - 1);
    }

    /** The name that starts at the index, perhaps after a dot or a {@code new}; empty if there is none. */
    String nameAt(int index) {
        Matcher name =
                Pattern.compile("(?:\\.\\s*|new\\s+)?(\\w+)").matcher(code).region(index, code.length());
        return name.lookingAt() ? name.group(1) : "";
    }

    String nameBefore(int index) {
        return code.substring(startOfNameBefore(index), endBefore(index));
    }

    int startOfNameBefore(int index) {
        int start = endBefore(index);
        while (start > 0 && Character.isJavaIdentifierPart(code.charAt(start - 1))) {
            start--;
        }
        return start;
    }

    /** Where the name of each call starts whose parentheses hold the index, innermost first. */
    List<Integer> callsAround(int index) {
        List<Integer> calls = new ArrayList<>();
        int depth = 0;
        for (int i = index - 1; i >= 0; i--) {
            if (code.charAt(i) == ')') {
                depth++;
            } else if (code.charAt(i) == '(' && depth > 0) {
                depth--;
            } else if (code.charAt(i) == '(') {
                calls.add(startOfNameBefore(i));
            }
        }
        return calls;
    }

    private int endBefore(int index) {
        int end = index;
        while (end > 0 && Character.isWhitespace(code.charAt(end - 1))) {
            end--;
        }
        return end;
    }

    /** Spaces take their place, so that javac's positions still hold. */
    private static String withoutCommentsAndLiterals(String text) {
        StringBuilder code = new StringBuilder();
        while (code.length() < text.length()) {
            int at = code.length();
            int end = endOfCommentOrLiteral(text, at);
            code.append(end == at ? text.substring(at, at + 1) : " ".repeat(end - at));
        }
        return code.toString();
    }

    /** The start itself, if none starts there. */
    private static int endOfCommentOrLiteral(String text, int start) {
        for (String opening : List.of("//", "/*", "\"\"\"", "\"", "'")) {
            if (text.startsWith(opening, start)) {
                boolean isComment = opening.charAt(0) == '/';
                String closing = !isComment ? opening : opening.equals("//") ? "\n" : "*/";
                int end = start + opening.length();
                while (end < text.length() && !text.startsWith(closing, end)) {
                    end += !isComment && text.charAt(end) == '\\' ? 2 : 1;
                }
                return Math.min(text.length(), end + closing.length());
            }
        }
        return start;
    }
}
