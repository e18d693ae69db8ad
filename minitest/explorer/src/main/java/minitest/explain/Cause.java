package minitest.explain;

import java.util.List;
import java.util.stream.Stream;
import minitest.verdict.CauseKind;
import org.jspecify.annotations.Nullable;

/**
 * Why a run failed, as far as its facts show.
 *
 * @param evidence the facts that the text speaks of
 * @param deciding the one to mark, if any
 */
record Cause(
        CauseKind kind,
        String text,
        List<Fact> evidence,
        @Nullable Fact deciding) {
    static final Cause NONE = new Cause(CauseKind.NONE, "", List.of(), null);

    /** The last fact is the deciding one. */
    static Cause of(CauseKind kind, String text, Fact... evidence) {
        return new Cause(kind, text, List.of(evidence), evidence[evidence.length - 1]);
    }

    static Cause facts(CauseKind kind, String text, Stream<Fact> evidence) {
        return new Cause(kind, text, evidence.toList(), null);
    }

    /** Its kind stays, unless it has none. */
    Cause and(Cause more) {
        return new Cause(
                kind == CauseKind.NONE ? more.kind : kind,
                text.isEmpty() || more.text.isEmpty() ? text + more.text : text + "\n" + more.text,
                Stream.concat(evidence.stream(), more.evidence.stream()).toList(),
                deciding == null ? more.deciding : deciding);
    }
}
