package org.phasemark.analysis.study;

import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomDataGenerator;
import org.eclipse.emf.ecore.EAttribute;
import org.phasemark.analysis.Analysis;
import org.phasemark.analysis.AnalysisException;
import org.phasemark.analysis.Figures;
import org.phasemark.analysis.Problem;
import org.phasemark.analysis.Rule;
import org.phasemark.model.BetaDistribution;
import org.phasemark.model.Distribution;
import org.phasemark.model.GammaDistribution;
import org.phasemark.model.LogNormalDistribution;
import org.phasemark.model.MarkovPackage.Literals;
import org.phasemark.model.Parameter;
import org.phasemark.model.resource.MarkovResource;

/**
 * Draws from the distribution of a parameter. Each parameter has a stream of its own, seeded with its name, so its
 * draws stay the same when other parameters or more samples are added.
 */
final class DistributionSampler {
    /** The 95th percentile of the standard normal distribution. */
    private static final double Z_95 = 1.6448536269514722;

    private final Analysis analysis;
    private final String name;
    private final Distribution distribution;

    DistributionSampler(Analysis analysis, String name, Parameter parameter) {
        this.analysis = analysis;
        this.name = name;
        distribution = parameter.getUncertainty();
    }

    /** Whether the parameter's own value is the median. The draws are then factors on it. */
    static boolean isRelative(Parameter parameter) {
        return parameter.getUncertainty() instanceof LogNormalDistribution logNormal
                && (logNormal.getMedian() == null || logNormal.getMedian().isBlank());
    }

    double[] take(int samples, long seed) {
        int[] key = IntStream.concat(IntStream.of((int) (seed >> Integer.SIZE), (int) seed), name.chars())
                .toArray();
        RandomDataGenerator random = new RandomDataGenerator(new MersenneTwister(key));
        ToDoubleFunction<RandomDataGenerator> sampler = sampler();
        return IntStream.range(0, samples)
                .mapToDouble(i -> sampler.applyAsDouble(random))
                .toArray();
    }

    private ToDoubleFunction<RandomDataGenerator> sampler() {
        if (distribution instanceof LogNormalDistribution) {
            double median = isRelative((Parameter) distribution.eContainer())
                    ? 1
                    : positive(Literals.LOG_NORMAL_DISTRIBUTION__MEDIAN, "median");
            double factor =
                    value(Literals.LOG_NORMAL_DISTRIBUTION__ERROR_FACTOR, "error factor", x -> x >= 1, "at least 1");
            return random -> median * StrictMath.pow(factor, random.nextGaussian(0, 1) / Z_95);
        }
        if (distribution instanceof GammaDistribution) {
            double shape = positive(Literals.GAMMA_DISTRIBUTION__SHAPE, "shape");
            double scale = positive(Literals.GAMMA_DISTRIBUTION__SCALE, "scale");
            return random -> random.nextGamma(shape, scale);
        }
        if (distribution instanceof BetaDistribution) {
            double alpha = positive(Literals.BETA_DISTRIBUTION__ALPHA, "alpha");
            double beta = positive(Literals.BETA_DISTRIBUTION__BETA, "beta");
            return random -> random.nextBeta(alpha, beta);
        }
        double minimum = value(Literals.UNIFORM_DISTRIBUTION__MINIMUM, "minimum", x -> true, "finite");
        double maximum =
                value(Literals.UNIFORM_DISTRIBUTION__MAXIMUM, "maximum", x -> x >= minimum, "at least the minimum");
        return random -> minimum == maximum ? minimum : random.nextUniform(minimum, maximum);
    }

    private double positive(EAttribute attribute, String word) {
        return value(attribute, word, x -> x > 0, "above 0");
    }

    private double value(EAttribute attribute, String word, DoublePredicate allowed, String range) {
        String subject = "The " + word + " of the distribution of " + name;
        double value = analysis.evaluate(distribution, attribute)
                .orElseThrow(() -> fault(Rule.MISSING_VALUE, attribute, subject + " is missing"))
                .quantity()
                .value();
        if (!Double.isFinite(value) || !allowed.test(value)) {
            throw fault(Rule.BAD_VALUE, attribute, subject + " is " + Figures.of(value, 6) + "; it must be " + range);
        }
        return value;
    }

    private AnalysisException fault(Rule rule, EAttribute attribute, String message) {
        int line = distribution.eResource() instanceof MarkovResource file ? file.lineOf(distribution, attribute) : 0;
        return new AnalysisException(new Problem(
                rule, message, Optional.of(distribution), Optional.of(attribute), Optional.empty(), line, List.of()));
    }
}
