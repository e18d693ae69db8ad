package site.macros;

import java.nio.file.Path;
import minitest.workbook.Folders;
import minitest.workbook.UsageException;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;
import site.book.Html;
import site.editor.LiveBox;

/** The pieces of AsciiDoc that macros are made of. What a program says goes in as text only. */
final class Blocks {
    private Blocks() {}

    /** A command, and what it printed. */
    static String terminal(String command, String output) {
        return terminalOfHtml(command, Html.escape(output));
    }

    /** The same, for output that has been escaped already. */
    static String terminalOfHtml(String command, String html) {
        return pass("<pre class=\"terminal\"><span class=\"command\">" + Html.escape(command) + "</span>"
                + (html.isEmpty() ? "" : "&#10;" + html) + "</pre>");
    }

    /** HTML, which must be all on one line so that none of it can be taken for AsciiDoc. */
    static String pass(String html) {
        return "++++\n" + html + "\n++++\n\n";
    }

    static String folded(String title, String role, String content) {
        return "[%collapsible." + role + "]\n." + title + "\n======\n" + content + "\n======\n\n";
    }

    static String wholeScript(Call call) {
        Path script = call.file();
        String first = call.name().equals(Macro.OUTPUT.written()) ? "run" : "explore";
        return pass("<details class=\"whole\"><summary>All of " + Html.escape(Folders.nameOf(script)) + "</summary>"
                + LiveBox.of(call.workbook(), script, first, call.arguments()) + "</details>");
    }

    static String figure(String drawing, String caption) {
        Element svg = Jsoup.parse(drawing, Parser.xmlParser()).firstElementChild();
        if (svg == null || !svg.nameIs("svg")) {
            throw new UsageException("a figure's script must print an <svg>");
        }
        String html =
                svg.attr("role", "img").attr("aria-label", caption).outerHtml().replace('\n', ' ');
        return pass("<figure><div class=\"drawing\">" + html + "</div><figcaption>" + Html.escape(caption)
                + "</figcaption></figure>");
    }
}
