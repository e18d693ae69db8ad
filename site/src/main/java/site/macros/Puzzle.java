package site.macros;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.google.gson.Gson;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import minitest.trace.Position;
import minitest.trace.StateGraph;
import minitest.trace.StateGraph.Move;
import minitest.trace.StateGraph.State;
import minitest.workbook.Folders;
import minitest.workbook.TextFile;
import minitest.workbook.UsageException;
import site.book.Html;

/** "Be the scheduler": the page holds the goal and the answer, and puzzle.js plays the states. */
record Puzzle(Call call, StateGraph graph) {
    /** Lines of code are shown if they are this close to one at which the process can stand. */
    private static final int CONTEXT = 1;

    Expansion expand() {
        String verdict = call.require("verdict");
        Optional<List<Move>> way = graph.wayTo(verdict);
        if (way.isPresent() == call.get("possible").equals("no")) {
            throw new UsageException(
                    way.isPresent()
                            ? call.target() + " can end in " + verdict + ", although the puzzle says not"
                            : "no schedule of " + call.target() + " ends in " + verdict
                                    + "; say possible=no if that is the point");
        }
        String id = call.page().slug() + "-"
                + Folders.nameOf(call.file()).replace(".java", "").toLowerCase(Locale.ROOT);
        String answer = way.map(moves -> moves.stream()
                        .map(move -> "<li>" + Html.escape(told(move)) + "</li>")
                        .collect(joining("", "<ol>", "</ol>")))
                .orElse("<p>It cannot be done. No schedule ends that way.</p>");
        String html = """
                <section class="puzzle" id="puzzle-%s" aria-label="Puzzle: %s" data-states="%spuzzles/%1$s.js" data-goal="%s">\
                <p class="title">Be the scheduler</p><p class="goal">%s</p><div class="board">%s</div>\
                <details><summary>Show the answer</summary>%s</details></section>""".formatted(
                        id,
                        Html.escape(call.target()),
                        call.page().toRoot(),
                        Html.escape(verdict),
                        Html.escape(call.require("goal")),
                        Html.java(call.file()),
                        answer);
        String script = "puzzleStates(\"puzzle-" + id + "\"," + new Gson().toJson(data(way.isPresent())) + ");\n";
        return new Expansion(Blocks.pass(html), Map.of("puzzles/" + id + ".js", script.getBytes(UTF_8)));
    }

    private String told(Move move) {
        String mover = move.option().process();
        List<Move> next = graph.states().get(move.to()).moves();
        boolean choosesACase = next.size() > 1
                && next.stream().allMatch(one -> one.option().process().equals(mover));
        return move.events().isEmpty()
                ? mover + (choosesACase ? " finds more than one case ready" : " tries its next step, and has to wait")
                : String.join("; ", move.events());
    }

    /** The same few phrases come up in every state, so states refer to them by number. */
    private Map<String, Object> data(boolean possible) {
        List<Object> phrases = new ArrayList<>();
        Map<Object, Integer> numbers = new HashMap<>();
        ToIntFunction<Object> numberOf = phrase -> numbers.computeIfAbsent(phrase, _ -> {
            phrases.add(phrase);
            return phrases.size() - 1;
        });
        List<List<Object>> states = new ArrayList<>();
        for (State state : graph.states()) {
            states.add(List.of(
                    state.processes().stream()
                            .map(one -> numberOf.applyAsInt(List.of(one.name(), one.status(), lineOf(one))))
                            .toList(),
                    numberOf.applyAsInt(new TreeMap<>(state.things())),
                    state.moves().stream()
                            .map(move -> List.of(
                                    numberOf.applyAsInt(List.of(
                                            move.option().process(),
                                            move.option().label(),
                                            told(move))),
                                    move.to()))
                            .toList(),
                    numberOf.applyAsInt(List.of(state.verdict(), state.summary()))));
        }
        return new TreeMap<>(Map.of("possible", possible, "code", code(), "phrases", phrases, "states", states));
    }

    private int lineOf(Position.Standing process) {
        String prefix = call.file().getFileName() + ":";
        return process.line().startsWith(prefix)
                ? Integer.parseInt(process.line().substring(prefix.length()))
                : 0;
    }

    /** For each process that ever stands at a line: its lines, by number. */
    private Map<String, SortedMap<Integer, String>> code() {
        List<String> source = TextFile.read(call.file()).lines().toList();
        Map<String, SortedMap<Integer, String>> code = new LinkedHashMap<>();
        graph.states().stream()
                .flatMap(state -> state.processes().stream())
                .filter(process -> lineOf(process) > 0)
                .forEach(process -> {
                    for (int line = Math.max(1, lineOf(process) - CONTEXT);
                            line <= Math.min(source.size(), lineOf(process) + CONTEXT);
                            line++) {
                        String text = source.get(line - 1);
                        boolean belongs = line == lineOf(process)
                                || !text.matches("\\s*(//.*|(go|run)\\(.*|for .*|(Chan|Mutex)\\b.*|[});]*)");
                        if (belongs) {
                            code.computeIfAbsent(process.name(), _ -> new TreeMap<>())
                                    .put(line, text);
                        }
                    }
                });
        return code;
    }
}
