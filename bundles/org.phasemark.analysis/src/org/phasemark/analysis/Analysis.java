package org.phasemark.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EAttribute;
import org.phasemark.model.Chain;
import org.phasemark.model.Element;
import org.phasemark.model.MarkovSystem;
import org.phasemark.model.Model;
import org.phasemark.model.Parameter;
import org.phasemark.model.Requirement;
import org.phasemark.model.Transition;
import org.phasemark.model.function.Subsystem;
import org.phasemark.model.resource.MarkovResource;
import org.phasemark.model.resource.ModelFiles;

/**
 * The engine behind the editors, the builder, the reports and the command line, applied to one model and what it
 * imports.
 *
 * <p>An analysis remembers what it has computed, so neither the model nor its imports may change while it is in use,
 * and it serves one thread at a time. Making one costs next to nothing. Any method throws {@link
 * java.util.concurrent.CancellationException} once the {@linkplain Options#withMonitor monitor} asks for that.
 *
 * <p>A {@code system} is an expression that names one, such as {@code Duplex}, {@code lib.Duplex}, {@code
 * Duplex(lambda = 2e-5)} or {@code Duplex.Latent}.
 *
 * @noimplement Methods may be added.
 */
public interface Analysis {
    static Analysis of(Model model) {
        return of(model, Options.DEFAULT);
    }

    static Analysis of(Model model, Options options) {
        return new ModelAnalysis(model, options);
    }

    /**
     * The analysis of a {@code .markov} file.
     *
     * @throws AnalysisException if the file does not load
     */
    static Analysis load(Path file, Options options) {
        MarkovResource resource = ModelFiles.load(
                ModelFiles.newResourceSet(),
                URI.createFileURI(file.toAbsolutePath().toString()));
        return of(
                resource.model()
                        .orElseThrow(() -> new AnalysisException(
                                Problem.ofLoading(resource).get(0))),
                options);
    }

    Model model();

    Options options();

    /**
     * Validates the model, and evaluates all its own parameters, measures and requirements. A fault in one of them
     * becomes a problem and does not stop the others. A fault in an imported file shows at the element that needs it.
     *
     * @throws AnalysisException if a {@linkplain Options#withSetting setting} names no parameter
     */
    Results run();

    /**
     * The same verdicts, values and problems as {@link #run}, but sooner. It leaves out the {@linkplain
     * Judgement#longestLife longest lives}, and the cures that shorten a service life to them.
     */
    default Results runWithoutLives() {
        return run();
    }

    /**
     * The value of an expression in the model's scope. True is 1 and false is 0.
     *
     * @throws AnalysisException if the expression, or something it needs, is at fault
     */
    Evaluation evaluate(String expression);

    /**
     * The value of an expression that an element holds, such as the rate of a transition. It sees the overrides around
     * it, and counters have their initial values. Empty if the attribute is.
     *
     * @throws AnalysisException if the expression, or something it needs, is at fault
     */
    Optional<Evaluation> evaluate(Element element, EAttribute attribute);

    /**
     * An expression for a number that has the dimension of another expression, so that it can take that one's place.
     *
     * @param number a number without a unit, in hours or per hour
     * @throws AnalysisException if the expression is at fault
     */
    default String inUnitOf(String expression, String number) {
        return number;
    }

    /** The verdict on one requirement, without the {@linkplain Judgement#longestLife longest life}. */
    Judgement judge(Requirement requirement);

    /**
     * A chain with its fragments unfolded, or a voting group flattened, and the rates as numbers.
     *
     * @throws AnalysisException if the system has phases or is at fault
     */
    Unfolding unfold(String system);

    /**
     * A system of the model or of a file that it imports, of any kind, as the numbers from which it is solved.
     *
     * @throws AnalysisException if the system is at fault
     */
    BoundSystem bind(MarkovSystem system);

    /**
     * A curve from time zero to a horizon in hours, in order of time. As long as there are no more phase boundaries
     * than points, each boundary adds two points: the value before the matrix and the one after. Phases that end
     * earlier end the curve.
     *
     * @param logarithmic whether the points are spread evenly over the last six decades, leaving out zero
     * @throws AnalysisException if the system is at fault
     */
    List<Trace.Point> trace(Trace kind, String system, double horizon, int points, boolean logarithmic);

    /**
     * The curve of {@code accumulated(system, reward, t)} from time zero to a horizon in hours, at the times of a {@link #trace}.
     *
     * @param reward an expression that may name the system's states, labels and counters
     * @throws AnalysisException if the system is no chain and no phased system, or it or the reward is at fault
     */
    default List<Trace.Point> accumulated(String system, String reward, double horizon, int points) {
        return accumulated(system, reward, horizon, points, false);
    }

    /** The same, with the points spread as in a {@link #trace}. */
    List<Trace.Point> accumulated(String system, String reward, double horizon, int points, boolean logarithmic);

    /**
     * The probability of each state of a chain or a phased system at a time, and the time in it and the entries into it up to then.
     *
     * @param time an expression
     * @throws AnalysisException if the system is of another kind, or it or the time is at fault
     */
    List<StateFigures> states(String system, String time);

    /** The same for some of the names of a {@link #stateListing}. Each takes solutions of its own. */
    List<StateFigures> states(String system, String time, List<String> names);

    /**
     * What {@link #states} would list. The system is unfolded, but none of its states is solved for.
     *
     * @throws AnalysisException if the system is no chain and no phased system, or it or the time is at fault
     */
    StateListing stateListing(String system, String time);

    /**
     * Whether the first failure of a system is known, and not only bounded. Only then has it a {@link Trace#FAILURE_RATE}.
     *
     * @throws AnalysisException if the system is at fault
     */
    boolean hasFailureRate(String system);

    /**
     * The rate of a transition at an age in hours, under the overrides of a chain that has or inherits it. Counters have their initial values.
     *
     * @throws AnalysisException if the rate is at fault
     */
    RateAtAge rateAtAge(Chain chain, Transition transition, double age);

    /**
     * The value of a reward in each state of a chain, in the order of {@link #unfold}. It is 0 outside the states to which the chain is narrowed.
     *
     * @throws AnalysisException if the system is no chain, or it or the reward is at fault
     */
    double[] rewards(String system, String reward);

    /**
     * One of the four reductions, with its limit time, rate and probability.
     *
     * @param limit an expression for the time, probability or rate; ignored for {@link Reduced.Limit#NONE}
     * @throws AnalysisException if the system or the limit is at fault
     */
    Reduced reduce(String system, Reduced.Limit kind, String limit);

    /**
     * The numbers of a safety function, or of the subsystems to which it is narrowed. Nothing is solved.
     *
     * @throws AnalysisException if the system is no safety function, or is at fault
     */
    FunctionDesign design(String system);

    /**
     * The dangerous failures of a subsystem as chains, phases and connection matrices with the same numbers.
     *
     * @throws AnalysisException if its function is at fault, or the model would be too large
     */
    MarkovEquivalent asMarkovModel(Subsystem subsystem);

    /**
     * The results of a fault tree, or of one of its gates as in {@code Tree.Gate}. Nothing is solved until they are asked for.
     *
     * @param time an expression; empty for the long run
     * @throws AnalysisException if the system is no fault tree, or it or the time is at fault
     */
    TreeResults tree(String system, String time);

    /** The systems whose measures a system's rates use, and those that it is built from, directly. */
    List<MarkovSystem> uses(MarkovSystem system);

    /** The parameters on which an expression or a system in the model's scope can depend, directly or not. */
    List<Parameter> parametersOf(String expression);
}
