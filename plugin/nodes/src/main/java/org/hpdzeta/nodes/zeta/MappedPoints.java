package org.hpdzeta.nodes.zeta;

import java.util.List;
import org.hpdzeta.core.zeta.Mapping;
import org.hpdzeta.core.zeta.Points;

/**
 * What was found for some points: those of one density, or one each of many.
 *
 * @param ids by point, that of its density or null
 * @param rows the points' rows in their table, from 0
 * @param edges by point, as {@link GridEdges} gives it
 */
public record MappedPoints(List<String> ids, List<String> parameters, int[] rows, Points points, Mapping mapping,
        int[][] edges) {
    /** Takes the Mapper's results, in order and on one thread. */
    public interface Sink {
        void add(MappedPoints mapped);

        /** A point that could not be mapped. */
        void skip(int row, String cause);
    }
}
