package minitest.search;

import minitest.execution.Strategy;
import org.jspecify.annotations.Nullable;

/**
 * The choices seen so far, as a tree whose leaves are schedules. It keeps a strategy out of the
 * branches that are used up, until the tree proves to have more leaves than will be tried.
 */
final class ChoiceTree implements Proof {
    private static final class Node {
        final @Nullable Node parent;

        /** Null until a run has made the choice here. */
        @Nullable
        Node @Nullable [] children;

        int childrenLeft;
        boolean exhausted;

        Node(@Nullable Node parent) {
            this.parent = parent;
        }
    }

    private final int mostLeaves;
    private final Node root = new Node(null);
    private Node at = root;
    private long leavesAtLeast = 1;
    private boolean givenUp;

    ChoiceTree(int mostLeaves) {
        this.mostLeaves = mostLeaves;
    }

    @Override
    public boolean isComplete() {
        return !givenUp && root.exhausted;
    }

    @Override
    public boolean isWithinReach() {
        return !givenUp;
    }

    @Override
    public Strategy steer(Strategy strategy) {
        at = root;
        return choice -> {
            int wish = strategy.pick(choice);
            return givenUp || choice.count() == 1 ? wish : descend(wish, choice.count());
        };
    }

    @Override
    public void finish(boolean thorough) {
        // A program that ends where it went on before is not ruled by our choices alone.
        givenUp |= !thorough || at.children != null;
        for (Node node = at; node != null && node.childrenLeft == 0; node = node.parent) {
            node.exhausted = true;
            if (node.parent != null) {
                node.parent.childrenLeft--;
            }
        }
    }

    private int descend(int wish, int count) {
        if (at.children == null) {
            leavesAtLeast += count - 1;
            if (leavesAtLeast > mostLeaves) {
                givenUp = true;
                return wish;
            }
            at.children = new Node[count];
            at.childrenLeft = count;
        }
        @Nullable Node[] children = at.children;
        if (children.length != count) {
            givenUp = true;
            return wish;
        }
        for (int option = wish; ; option = (option + 1) % count) {
            Node child = children[option];
            if (child == null) {
                child = new Node(at);
                children[option] = child;
            }
            if (!child.exhausted) {
                at = child;
                return option;
            }
        }
    }
}
