// Commons Math under eight settings: moments, percentiles, a regression, a solver and an integrator.
// jars: commons-math3
// runs: 8
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.integration.RombergIntegrator;
import org.apache.commons.math3.analysis.integration.SimpsonIntegrator;
import org.apache.commons.math3.analysis.solvers.BisectionSolver;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.apache.commons.math3.stat.descriptive.moment.Variance;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.apache.commons.math3.stat.regression.SimpleRegression;

public class Statistics {
    @Conditional static boolean TWISTER = Boolean.getBoolean("TWISTER");
    @Conditional static boolean WINDOW = Boolean.getBoolean("WINDOW");
    @Conditional static boolean BIASED = Boolean.getBoolean("BIASED");
    @Conditional static boolean EXCEL = Boolean.getBoolean("EXCEL");
    @Conditional static boolean INTERCEPT = Boolean.getBoolean("INTERCEPT");
    @Conditional static boolean BRENT = Boolean.getBoolean("BRENT");
    @Conditional static boolean COARSE = Boolean.getBoolean("COARSE");
    @Conditional static boolean ROMBERG = Boolean.getBoolean("ROMBERG");

    public static void main(String[] args) {
        RandomGenerator dice = TWISTER ? new MersenneTwister(7) : new Well19937c(7);
        DescriptiveStatistics statistics = new DescriptiveStatistics();
        if (WINDOW) statistics.setWindowSize(50);
        statistics.setVarianceImpl(new Variance(!BIASED));
        if (EXCEL) statistics.setPercentileImpl(new Percentile().withEstimationType(Percentile.EstimationType.R_7));
        SimpleRegression line = new SimpleRegression(INTERCEPT);
        for (int i = 0; i < 200; i++) {
            double value = 3 + i / 10.0 + dice.nextGaussian();
            statistics.addValue(value);
            line.addData(i, value);
        }
        System.out.printf("%.4f %.4f %.4f%n", statistics.getMean(), statistics.getVariance(),
                statistics.getPercentile(90));
        System.out.printf("%.4f %.4f%n", line.getSlope(), line.getIntercept());

        UnivariateFunction curve = x -> x * x * x - 2 * x - 5;
        double accuracy = COARSE ? 1e-3 : 1e-9;
        System.out.println((BRENT ? new BrentSolver(accuracy) : new BisectionSolver(accuracy)).solve(100, curve, 0, 4));
        System.out.println((ROMBERG ? new RombergIntegrator() : new SimpsonIntegrator())
                .integrate(10_000, curve, 0, 4));
    }
}
