package site.macros;

import static java.util.stream.Collectors.joining;

import dungeon.fov.Algorithm;
import dungeon.fov.View;
import java.io.IOException;
import java.util.Map;
import java.util.stream.Stream;
import minitest.workbook.TextFile;
import site.book.Html;
import site.run.TeaVm;

/** A map to move about in. The page holds one view as text, and playground.js brings it to life. */
final class Playground {
    private static final String SCRIPT = "field-of-view.js";

    private Playground() {}

    static Expansion expand(Call call) throws IOException {
        String map = TextFile.read(call.file()).stripTrailing();
        String[] at = call.require("at").split(",", 2);
        String view = FieldOfView.fieldOfView(
                map, Integer.parseInt(at[0]), Integer.parseInt(at[1]), Algorithm.SYMMETRIC.name(), View.UNLIMITED);
        String html = """
                <section class="playground" aria-label="Field-of-view playground" data-map="%s" data-at="%s" data-engine="%s%s" data-algorithms="%s">\
                <p class="title">Playground</p><div class="board"><pre>%s</pre><p>With JavaScript on, you can move about in this map.</p></div></section>""".formatted(
                        Html.escape(map),
                        Html.escape(call.get("at")),
                        call.page().toRoot(),
                        SCRIPT,
                        Stream.of(Algorithm.values()).map(Algorithm::name).collect(joining(" ")),
                        Html.escape(view));
        return new Expansion(Blocks.pass(html), Map.of(SCRIPT, TeaVm.compile(FieldOfView.class)));
    }
}
