package org.hpdzeta.core.zeta;

import java.util.Arrays;
import java.util.Optional;
import org.hpdzeta.core.internal.Normal;
import org.hpdzeta.core.internal.Scratch;
import org.hpdzeta.core.internal.Vectors;

/**
 * Draws and truths together, in an order that their values alone decide. Whatever is computed from its columns
 * cannot know which member is a truth, so a truth's rank in it is uniform if the density is right. Only this class
 * knows, and it tells only once each member has its score.
 *
 * <p>Many truths would swamp a fit. Then some draws are set apart to be fitted, and are no members.
 */
final class Pool {
    /** Truths are fitted along with the draws if each has this many draws, or the draws are too few to divide. */
    private static final int DRAWS_PER_FITTED_TRUTH = 20;
    private static final int FEWEST_TO_SET_APART = 60;
    /** Half of the draws are set apart, but no more than this many and a tenth. */
    private static final int AMPLE_FITTED = 5000;

    private final Task task;
    /** The rows of the members among the draws, with 0 for a truth; and of the draws that were set apart, or null. */
    private final int[] members;
    private final int[] setApart;
    private final int[] truthAt;
    private final int[] drawAt;
    private final Scratch scratch;

    /** From the rows of a {@link Shuffle}. */
    Pool(int[] rows, Task task, Scratch scratch) {
        this.task = task;
        int draws = rows.length - task.size();
        boolean few = task.size() <= Math.max(1, draws / DRAWS_PER_FITTED_TRUTH) || draws < FEWEST_TO_SET_APART;
        setApart = few ? null : new int[Math.min(draws / 2, AMPLE_FITTED + draws / 10)];
        int wanted = few ? 0 : setApart.length;
        members = new int[rows.length - wanted];
        truthAt = new int[task.size()];
        drawAt = new int[draws - wanted];
        this.scratch = scratch;
        int member = 0;
        int draw = 0;
        for (int row : rows) {
            if (row >= draws) {
                truthAt[row - draws] = member++;
            } else if (wanted > 0) {
                setApart[setApart.length - wanted--] = row;
            } else {
                drawAt[draw++] = member;
                members[member++] = row;
            }
        }
    }

    int size() {
        return members.length;
    }

    int draws() {
        return drawAt.length;
    }

    /** The members' values in one column. */
    double[] members(Members column) {
        double[] values = Vectors.pick(column.draws(), members, scratch.take(members.length));
        for (int truth = 0; truth < truthAt.length; truth++) {
            values[truthAt[truth]] = column.truths()[truth];
        }
        return values;
    }

    /** The values of the draws that were set apart; empty if the members themselves are to be fitted. */
    Optional<double[][]> setApart(Members[] columns) {
        return Optional.ofNullable(setApart)
            .map(rows -> Arrays.stream(columns).map(column -> Vectors.pick(column.draws(), rows))
                .toArray(double[][]::new));
    }

    /** Ranks the truths by a score that is higher where the density is. */
    Mapping.Zeta zeta(double[] scores, String name, String method) {
        return reference(scores).zeta(ofTruths(scores), task, name, method);
    }

    /** The fraction of the draws that score lower than each truth. */
    double[] fractionBelow(double[] scores, String purpose) {
        return reference(scores).fractionBelow(ofTruths(scores), task, purpose);
    }

    /** The same for a column itself, whose order is then of no account. */
    double[] ranks(Members column, String purpose) {
        return new Reference(setApart == null ? column.draws() : Vectors.pick(members(column), drawAt), false)
            .fractionBelow(column.truths(), task, purpose);
    }

    Reference reference(double[] scores) {
        return truthAt.length == 1 ? new Reference(scores, true) : new Reference(Vectors.pick(scores, drawAt), false);
    }

    /** Each truth's standard score among the draws and itself. The sums over all members may be null. */
    double[] standardised(double[] scores, Vectors.Sums known) {
        double[] others = reference(scores).values();
        Vectors.Sums sums = known != null && others == scores ? known : Vectors.sums(others, 0, 0, others.length);
        double[] own = ofTruths(scores);
        double held = truthAt.length == 1 ? own[0] : 0;
        for (int truth = 0; truth < own.length; truth++) {
            own[truth] = Normal.amongOthers(own[truth], sums.values() - held, sums.squares() - held * held, draws());
        }
        return own;
    }

    double[] ofTruths(double[] scores) {
        return Vectors.pick(scores, truthAt);
    }

    /** One truth's row of the members' columns. */
    double[] ofTruth(double[][] columns, int truth) {
        double[] row = new double[columns.length];
        for (int axis = 0; axis < row.length; axis++) {
            row[axis] = columns[axis][truthAt[truth]];
        }
        return row;
    }

    /** The positions of up to {@code count} draws in random order, from the one at {@code start} on and round. */
    int[] someDraws(int start, int count) {
        int[] some = new int[Math.min(count, drawAt.length)];
        for (int i = 0; i < some.length; i++) {
            some[i] = drawAt[(start + i) % drawAt.length];
        }
        return some;
    }

    /** The position of the draw that scores highest; the first of equal ones. */
    int highestDraw(double[] scores) {
        int highest = drawAt[0];
        for (int position : drawAt) {
            highest = scores[position] > scores[highest] ? position : highest;
        }
        return highest;
    }

    /** Whether a truth scores higher than the member at a position, or as high and comes first. */
    boolean exceeds(int truth, int position, double[] scores) {
        double own = scores[truthAt[truth]];
        return own > scores[position] || own == scores[position] && truthAt[truth] < position;
    }
}
