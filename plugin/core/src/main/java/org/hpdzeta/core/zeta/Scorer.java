package org.hpdzeta.core.zeta;

import java.util.List;
import java.util.Optional;
import org.hpdzeta.core.InvalidInputException;
import org.hpdzeta.core.density.Density;
import org.hpdzeta.core.density.Draws;
import org.hpdzeta.core.density.Gaussian;
import org.hpdzeta.core.density.GaussianMixture;
import org.hpdzeta.core.density.Grid;
import org.hpdzeta.core.internal.PairScores;

/** Computes the quantities of one task under one kind of density. */
interface Scorer {
    static Scorer of(Density density, Task task) {
        if (density instanceof Draws draws) {
            return new DrawsScorer(draws, task);
        }
        if (density instanceof Grid grid) {
            return grid.dimension() == 1 ? new LineScorer(point -> grid, true, task) : new GridScorer(grid, task);
        }
        if (task.has(Mapper.Feature.JEFFREYS)) {
            throw new InvalidInputException("the Jeffreys measure needs draws or a grid with the column '"
                + Draws.FISHER_LOG_DET + "', not a " + density.summary());
        }
        if (density instanceof Gaussian gaussian) {
            return new GaussianScorer(gaussian, task);
        }
        if (density instanceof GaussianMixture mixture) {
            return mixture.components().size() == 1 ? new GaussianScorer(mixture.components().get(0), task)
                : new MixtureScorer(mixture, task);
        }
        return new SampledScorer(density, task);
    }

    /** ζ in all the parameters, whose axes are given. */
    Mapping.Zeta joint(int[] axes);

    /** ζ in the subspace of a name. */
    Mapping.Zeta marginal(int[] axes, String name);

    /** The CDF of one parameter. */
    double[] ranks(int axis);

    /** The rank of a column that is no parameter. */
    default double[] ranks(String column) {
        throw new InvalidInputException("the column '" + column + "' can be ranked only among draws");
    }

    /** The whitened errors, by parameter and then point. */
    double[][] residuals();

    double[] tarp();

    /** One point's {@link PairScores}. */
    double[] pairScores(int point);

    /** Adds the details of one parameter. */
    void describe(int axis, Details details);

    /** Adds the details of the whole points, once the joint ζ has been found. */
    void describe(Details details);

    default List<String> remarks() {
        return List.of();
    }

    default Optional<Mapping.Sampling> sampling() {
        return Optional.empty();
    }
}
