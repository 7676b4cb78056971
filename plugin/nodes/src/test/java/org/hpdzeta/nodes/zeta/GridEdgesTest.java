package org.hpdzeta.nodes.zeta;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;

import java.util.List;
import org.hpdzeta.core.density.Axis;
import org.hpdzeta.core.density.Grid;
import org.hpdzeta.core.zeta.Points;
import org.junit.Test;

public class GridEdgesTest {
    @Test
    public void theEvidenceIsHalfTheOutermostMassOfEachMarginal() {
        Grid grid = Grid.ofMass(List.of(Axis.ofEdges("x", new double[] {0, 1, 4}),
            Axis.ofEdges("y", new double[] {0, 2, 3, 7})), new double[] {1, 2, 3, 4, 10, 0});
        int[][] evidence = GridEdges.evidence(grid,
            Points.of(new double[] {1, 2}, new double[] {0.2, 6}));
        assertArrayEquals(new int[] {1500, 3500, 1250, 750}, evidence[0]);
        assertEquals("x|3500|1250|x", GridEdges.cell(evidence[1]));
        assertArrayEquals(evidence[1], GridEdges.evidence(GridEdges.cell(evidence[1])));
    }
}
