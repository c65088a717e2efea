package axp.cpu.jit;

import axp.cpu.isa.Opcode;
import java.util.ArrayList;
import java.util.List;

/**
 * Repeats the usual path through each small loop. The copies have no joins, so several laps share one checkpoint, one
 * check of the budget and, where they step through memory, one look-up. Other paths lead to the original nodes.
 */
final class Unroller {
    private static final int MOST_LAPS = 4;
    private static final int MOST_INSTRUCTIONS = 128;
    /** How likely a lap must be to follow the usual path and come round again. */
    private static final double USUAL = 0.75;

    private Unroller() {}

    /** Uses no more than {@code room} instructions. The graph has to be analysed again afterwards. */
    static void unroll(List<Node> nodes, int room) {
        int left = room;
        for (Node header : nodes) {
            List<Node> lap = header.isLoopHeader() ? usualLap(header) : List.of();
            int size = new Region(lap).size();
            int laps = size == 0 ? 0 : Math.min(MOST_LAPS, Math.min(MOST_INSTRUCTIONS, left) / size);
            if (laps > 1) {
                repeat(lap, laps);
                left -= laps * size;
            }
        }
    }

    /** Empty if the loop has no usual path, or if that makes a call or holds another loop. */
    private static List<Node> usualLap(Node header) {
        List<Node> lap = new ArrayList<>();
        double likelihood = 1;
        for (Node node = header; lap.isEmpty() || node != header; node = usualSuccessor(node)) {
            if (node == null
                    || node.callsOut
                    || !header.loop.get(node.index)
                    || (!lap.isEmpty() && node.isLoopHeader())) {
                return List.of();
            }
            likelihood *= Math.max(takenShare(node), 1 - takenShare(node));
            lap.add(node);
        }
        return likelihood >= USUAL ? lap : List.of();
    }

    private static void repeat(List<Node> lap, int laps) {
        List<Node> copies = new ArrayList<>();
        for (int i = 1; i < laps * lap.size(); i++) {
            copies.add(lap.get(i % lap.size()).copy());
        }
        Node previous = lap.get(0);
        for (Node copy : copies) {
            if (takenShare(previous) > 0.5) {
                previous.taken = copy;
            } else {
                previous.next = copy;
            }
            previous = copy;
        }
    }

    private static Node usualSuccessor(Node node) {
        return takenShare(node) > 0.5 ? node.taken : node.next;
    }

    private static double takenShare(Node node) {
        Opcode last = node.last().opcode();
        return !node.last().transfersControl()
                ? 0
                : last.condition() == null ? 1 : node.block.profile().takenShare();
    }
}
