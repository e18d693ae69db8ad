package minitest.watch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import minitest.grade.Grade;
import minitest.workbook.Exercise;
import org.jline.terminal.Size;
import org.jline.utils.AttributedString;
import org.jspecify.annotations.Nullable;

/** The whole window: the title, the file and the keys stay put, and one tab scrolls between them. */
final class FullScreen implements Screen {
    /** The alternate screen, with no cursor and no wrapping, on which the wheel sends arrow keys. */
    private static final String ENTER = "\u001b[?1049h\u001b[?25l\u001b[?7l\u001b[?1007h";

    private static final String LEAVE = "\u001b[0m\u001b[?1007l\u001b[?7h\u001b[?25h\u001b[?1049l";
    private static final int WIDEST_PROSE = 100;
    private static final int NARROWEST_PROSE = 20;
    private static final int TAB_STOP = 4;

    /** When this changes there is something new to read, so the text is shown from its start. */
    private record Subject(Exercise exercise, Tab tab, boolean isList, Optional<Grade> grade, int hints) {}

    private final WatchContext context;
    private final Supplier<Size> size;
    private final Viewport view = new Viewport();
    private @Nullable Subject subject;
    private List<String> painted = List.of();
    private int paintedColumns;
    private boolean entered;

    FullScreen(WatchContext context, Supplier<Size> size) {
        this.context = context;
        this.size = size;
    }

    @Override
    public synchronized void enter() {
        context.out().print(entered ? "" : ENTER);
        entered = true;
        painted = List.of();
    }

    /** A shutdown hook calls this too. */
    @Override
    public synchronized void leave() {
        context.out().print(entered ? LEAVE : "");
        context.out().flush();
        entered = false;
    }

    @Override
    public void showActivity(ViewModel model) {
        show(model);
    }

    @Override
    public void scroll(int key, ViewModel model) {
        view.press(key);
        show(model);
    }

    @Override
    public void show(ViewModel model) {
        Size now = size.get();
        int columns = now.getColumns();
        HeaderAndFooter bars = new HeaderAndFooter(context.text(), columns);
        List<AttributedString> head = lines(bars.title(model) + "\n" + bars.file(model));
        List<AttributedString> foot =
                lines(bars.status(model, context.respell().apply(model.notice)) + "\n" + bars.keys(model));
        layOut(model, now.getRows() - head.size() - foot.size() - 2, columns);
        List<AttributedString> frame = new ArrayList<>(head);
        frame.addAll(lines(bars.tabs(model, view)));
        frame.addAll(view.visible());
        frame.addAll(lines(bars.more(view)));
        frame.addAll(foot);
        // In a window of a few rows, the middle goes first.
        while (frame.size() > now.getRows()) {
            frame.remove(frame.size() / 2);
        }
        paint(
                frame.stream()
                        .map(line -> codesOf(line.columnSubSequence(0, columns)))
                        .toList(),
                columns);
    }

    private void layOut(ViewModel model, int rows, int columns) {
        Panes panes = new Panes(context.text(), Math.clamp(columns, NARROWEST_PROSE, WIDEST_PROSE));
        List<AttributedString> body = lines(model.picker
                .map(picker -> picker.draw(context.text().style(), model.done))
                .orElseGet(() -> context.respell().apply(panes.of(model.tab, model))));
        view.fit(body, rows, columns);
        Subject next = new Subject(
                model.exercise,
                model.tab,
                model.picker.isPresent(),
                model.tab == Tab.VERDICT ? model.grade : Optional.empty(),
                model.hintsSeen);
        if (!next.equals(subject)) {
            subject = next;
            view.rewind();
            if (model.tab == Tab.HINTS && !next.isList) {
                view.reveal(body.size() - 1);
            }
        }
        model.picker.ifPresent(picker -> {
            view.rewind();
            view.reveal(picker.lineOfCursor());
        });
    }

    /** Whole rows, but only those that have changed, and in one write. */
    private synchronized void paint(List<String> rows, int columns) {
        boolean afresh = rows.size() != painted.size() || columns != paintedColumns;
        StringBuilder codes = new StringBuilder();
        for (int row = 0; row < rows.size(); row++) {
            if (afresh || !rows.get(row).equals(painted.get(row))) {
                codes.append("\u001b[").append(row + 1).append(";1H\u001b[2K").append(rows.get(row));
            }
        }
        if (entered) {
            context.out().print(codes);
            context.out().flush();
            painted = rows;
            paintedColumns = columns;
        }
    }

    /** JLine's own {@code toAnsi} would redraw every box character in ASCII. */
    private static String codesOf(AttributedString line) {
        StringBuilder codes = new StringBuilder();
        for (int start = 0; start < line.length(); start = line.runLimit(start)) {
            String style = line.styleAt(start).toAnsi();
            String run = line.subSequence(start, line.runLimit(start)).toString();
            codes.append(style.isEmpty() ? run : "\u001b[" + style + "m" + run + "\u001b[0m");
        }
        return codes.toString();
    }

    private static List<AttributedString> lines(String styled) {
        AttributedString all = AttributedString.fromAnsi(styled, TAB_STOP);
        List<AttributedString> lines = new ArrayList<>();
        int start = 0;
        for (String line : all.toString().split("\n", -1)) {
            lines.add(all.subSequence(start, start + line.length()));
            start += line.length() + 1;
        }
        return lines;
    }
}
