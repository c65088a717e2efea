package axp.cpu.jit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Repeats the usual path through each small loop. The copies have no joins, so several laps share one checkpoint, one
 * check of the budget and, where they step through memory, one look-up. Other paths lead to the original nodes.
 */
final class Unroller {
    private static final int MOST_LAPS = 4;
    private static final int MOST_INSTRUCTIONS = 128;
    /** How likely a lap must be to follow the usual path. */
    private static final double USUAL = 0.5;

    private Unroller() {}

    /** Uses no more than {@code room} instructions. The graph has to be analysed again afterwards. */
    static void unroll(List<Node> nodes, int room) {
        List<List<Node>> usualLaps = new ArrayList<>();
        for (Node header : nodes) {
            usualLaps.add(header.isLoopHeader() ? usualLap(header) : List.of());
        }
        int left = room;
        for (List<Node> lap : usualLaps) {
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
        Node node = header;
        do {
            double takenShare = takenShare(node, header.loop);
            likelihood *= Math.max(takenShare, 1 - takenShare);
            lap.add(node);
            node = takenShare > 0.5 ? node.taken : node.next;
        } while (!node.isLoopHeader() && !node.callsOut);
        return node == header && !header.callsOut && likelihood >= USUAL ? lap : List.of();
    }

    private static void repeat(List<Node> lap, int laps) {
        List<Node> copies = new ArrayList<>();
        for (int i = 1; i < laps * lap.size(); i++) {
            copies.add(lap.get(i % lap.size()).copy());
        }
        Node previous = lap.get(0);
        for (int i = 0; i < copies.size(); i++) {
            if (previous.taken == lap.get((i + 1) % lap.size())) {
                previous.taken = copies.get(i);
            } else {
                previous.next = copies.get(i);
            }
            previous = copies.get(i);
        }
    }

    /** Among the laps that stay in the loop. How soon a loop ends says little while a program is starting. */
    private static double takenShare(Node node, BitSet loop) {
        boolean takenStays = node.taken != null && loop.get(node.taken.index);
        boolean nextStays = node.next != null && loop.get(node.next.index);
        return takenStays && nextStays ? node.block.profile().takenShare() : takenStays ? 1 : 0;
    }
}
