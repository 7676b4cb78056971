package org.hpdzeta.nodes.zeta;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.hpdzeta.core.InvalidInputException;
import org.hpdzeta.core.zeta.Mapping;
import org.hpdzeta.nodes.api.DensityTable;
import org.hpdzeta.table.Column;
import org.hpdzeta.table.ColumnType;
import org.hpdzeta.table.Schema;

/** The columns of the ζ table, which has one row per point and subspace. Only ζ or the rank is needed. */
public final class ZetaColumns {
    public static final Column ID = DensityTable.ID;
    public static final Column SUBSPACE = new Column("subspace", ColumnType.TEXT);
    public static final Column ZETA = new Column(Mapping.ZETA, ColumnType.NUMBER);
    public static final Column RANK = new Column(Mapping.RANK, ColumnType.NUMBER);
    /** The point's row in the points table, from 1. It ties the point's rows together. */
    public static final Column POINT = new Column("point", ColumnType.INTEGER);
    /** On joint rows: the density's parameters, as {@link JoinedNames} writes them. */
    public static final Column PARAMETERS = new Column("parameters", ColumnType.TEXT);
    public static final Column TRUTH = new Column("truth", ColumnType.NUMBER);
    public static final Column RESIDUAL = new Column("residual", ColumnType.NUMBER);
    public static final Column METHOD = new Column("method", ColumnType.TEXT);
    public static final Column DRAWS = new Column("draws", ColumnType.INTEGER);
    public static final Column ESS = new Column("ess", ColumnType.NUMBER);
    public static final Column R_HAT = new Column("r_hat", ColumnType.NUMBER);
    public static final Column THINNING = new Column("thinning", ColumnType.INTEGER);
    public static final Column SEED = new Column("seed", ColumnType.INTEGER);
    /** On joint rows: whole hundredths, with spaces between them. */
    public static final Column PAIR_SCORES = new Column("hpdzeta_pair_scores", ColumnType.TEXT);
    /** On joint rows: what the mapper did about its input, with semicolons between the items. */
    public static final Column REMARKS = new Column("hpdzeta_remarks", ColumnType.TEXT);
    /** On joint rows: see {@link GridEdges}. */
    public static final Column GRID_EDGES = new Column("hpdzeta_grid_edges", ColumnType.TEXT);
    /** The last of a node's own columns. The points' follow. */
    public static final Column NOTE = new Column("note", ColumnType.TEXT);
    /** Among the points' columns: which shard the table is. */
    public static final Column SHARD = new Column("hpdzeta_shard", ColumnType.TEXT);

    /** Starts the names of the columns that are not meant to be read by people. */
    public static final String INTERNAL = "hpdzeta_";
    public static final String REMARK_SEPARATOR = "; ";
    /** The note of a point at which the density is zero. */
    public static final String ZERO_DENSITY = "zero density";
    /** The note of a row that is there only to carry the warnings of a table without points. */
    public static final String NO_POINT = "no point";
    /** Starts the note of a point that was not mapped. The cause follows. */
    public static final String SKIPPED = "skipped: ";
    /** The method of the ζ that the CSR J-function node gives, which are not independent. */
    public static final String PLATEAU_RULE = "published plateau rule";

    /** Any int, and a space. */
    private static final int LONGEST_SCORE = 12;

    private ZetaColumns() {
    }

    /** The name in a ζ table of a column of the points, which has a prefix if its own was taken. */
    public static String ofPoints(Schema zeta, String name) {
        int own = zeta.indexOf(name);
        return own >= 0 && own <= zeta.indexOf(NOTE.name()) && zeta.indexOf(KeptColumns.PREFIX + name) >= 0
            ? KeptColumns.PREFIX + name : name;
    }

    /** The cell of {@link #PAIR_SCORES}. */
    public static String pairScoresCell(double[] scores) {
        byte[] cell = new byte[LONGEST_SCORE * scores.length];
        int end = 0;
        for (double score : scores) {
            end = NumberOutput.outputInt((int) Math.rint(100 * score), cell, end);
            cell[end++] = ' ';
        }
        return new String(cell, 0, Math.max(0, end - 1), StandardCharsets.ISO_8859_1);
    }

    static double[] pairScores(String cell) {
        String[] words = cell.strip().split(" ");
        double[] scores = new double[words.length];
        try {
            Arrays.setAll(scores, i -> Double.parseDouble(words[i]) / 100);
        } catch (NumberFormatException e) {
            throw new InvalidInputException(PAIR_SCORES.name() + " is '" + cell + "', which is no list of numbers", e);
        }
        return scores;
    }
}
