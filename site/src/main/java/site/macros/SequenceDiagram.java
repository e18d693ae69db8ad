package site.macros;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import minitest.Durations;
import minitest.trace.Trace;
import minitest.trace.Trace.Step;
import site.book.Html;

/** A trace as SVG: a line down for each process, and an arrow from each send to its receive. */
final class SequenceDiagram {
    private static final int TOP = 52;
    private static final int ROW = 30;
    private static final int MARGIN = 70;
    private static final int LETTER = 8;

    private final Trace trace;
    private final List<Step> steps;
    private final int lane;
    private final int[] heights;
    private final StringBuilder shapes = new StringBuilder();

    private SequenceDiagram(Trace trace) {
        this.trace = trace;
        steps = trace.steps().stream()
                .filter(step -> step.kind() != Trace.Kind.GAP
                        && !isDetail(step)
                        && !step.action().startsWith("wakes after")
                        && !step.action().equals("reads the clock"))
                .toList();
        lane = Math.min(280, 660 / Math.max(1, trace.processes().size()));
        heights = new int[steps.size()];
    }

    /** A failure's trace also has plain reads, writes and calls, which take no turn and would crowd the picture. */
    private static boolean isDetail(Step step) {
        return step.kind() == Trace.Kind.STEP && step.move() == 0;
    }

    static String of(Trace trace) {
        return new SequenceDiagram(trace).draw();
    }

    private String draw() {
        int bottom = layOut() + ROW;
        StringBuilder lanes = new StringBuilder();
        for (String process : trace.processes()) {
            lanes.append(
                    "<text x='%s' y='20' font-weight='bold'>%s</text><path d='M%1$s 28V%s' stroke='var(--rule)' stroke-width='3'/>"
                            .formatted(x(process), Html.escape(process), bottom));
        }
        Set<Integer> drawn = new HashSet<>();
        for (int i = 0; i < steps.size(); i++) {
            int partner = partnerOf(i);
            if (partner < 0) {
                label(
                        x(steps.get(i).process()),
                        heights[i] + 5,
                        steps.get(i).action(),
                        steps.get(i).kind() == Trace.Kind.STEP ? "currentColor" : "var(--bad)");
            } else if (drawn.add(i) && drawn.add(partner)) {
                boolean sends = requireNonNull(steps.get(i).transfer()).sends();
                arrow(sends ? i : partner, sends ? partner : i);
            }
        }
        return "<svg viewBox='0 0 %s %s' width='%1$s' font-size='14' fill='currentColor' text-anchor='middle'>%s%s</svg>"
                .formatted(width(), bottom, lanes, shapes);
    }

    /** Gives each step its height, the two ends of a rendezvous the same. Returns the last. */
    private int layOut() {
        int y = TOP - ROW;
        for (int i = 0; i < steps.size(); i++) {
            Step step = steps.get(i);
            int partner = partnerOf(i);
            boolean meets = partner >= 0
                    && partner < i
                    && step.move() == steps.get(partner).move();
            y += meets ? 0 : ROW;
            heights[i] = meets ? heights[partner] : y;
            if (step.nanos() != (i == 0 ? 0 : steps.get(i - 1).nanos())) {
                shapes.append("<text x='2' y='%s' text-anchor='start' font-size='13'>%s</text>"
                        .formatted(y + 5, Durations.show(Duration.ofNanos(step.nanos()))));
            }
        }
        return y;
    }

    /** Channels keep their order, so the nth receive from one took its nth send. -1 if there is none. */
    private int partnerOf(int index) {
        Trace.Transfer transfer = steps.get(index).transfer();
        if (transfer == null) {
            return -1;
        }
        int place = transfersOn(transfer.channel(), transfer.sends()).indexOf(index);
        List<Integer> others = transfersOn(transfer.channel(), !transfer.sends());
        return place < others.size() ? others.get(place) : -1;
    }

    private List<Integer> transfersOn(String channel, boolean sends) {
        return IntStream.range(0, steps.size())
                .filter(i -> Optional.ofNullable(steps.get(i).transfer())
                        .filter(one -> one.sends() == sends && one.channel().equals(channel))
                        .isPresent())
                .boxed()
                .toList();
    }

    private void arrow(int send, int receive) {
        int fromX = x(steps.get(send).process());
        int toX = x(steps.get(receive).process());
        long degrees = Math.round(Math.toDegrees(Math.atan2(heights[receive] - heights[send], toX - fromX)));
        shapes.append("<path d='M%s %sL%s %s' stroke='var(--accent)' stroke-width='1.5'/>"
                .formatted(fromX, heights[send], toX, heights[receive]));
        shapes.append("<path d='M0 0l-10-4v8z' fill='var(--accent)' transform='translate(%s %s)rotate(%s)'/>"
                .formatted(toX, heights[receive], degrees));
        double along = heights[send] == heights[receive] ? 0.5 : 0.2;
        label(
                (int) (fromX + along * (toX - fromX)),
                (int) (heights[send] + along * (heights[receive] - heights[send])) - 6,
                requireNonNull(steps.get(send).transfer()).value(),
                "currentColor");
    }

    private void label(int x, int y, String text, String colour) {
        // A long label on an outer lane is moved inwards, or the picture's edge would cut it off.
        int half = Math.min(text.length() * LETTER, width()) / 2;
        shapes.append(
                "<text x='%s' y='%s' fill='%s' stroke='var(--paper)' stroke-width='6' paint-order='stroke'>%s</text>"
                        .formatted(Math.clamp(x, half, width() - half), y, colour, Html.escape(text)));
    }

    private int width() {
        return MARGIN + lane * trace.processes().size();
    }

    private int x(String process) {
        return MARGIN + lane * trace.processes().indexOf(process) + lane / 2;
    }
}
