package org.glucoscope.meals.ccr.method.learners;

import static java.util.Objects.requireNonNull;

import com.microsoft.ml.lightgbm.PredictionType;
import io.github.metarank.lightgbm4j.LGBMBooster;
import io.github.metarank.lightgbm4j.LGBMDataset;
import io.github.metarank.lightgbm4j.LGBMException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.glucoscope.numerics.Resampling;
import org.glucoscope.numerics.Vectors;
import org.glucoscope.records.StoredAs;

/**
 * LightGBM with the settings of the paper's table 2 and its monotone constraints. The paper gives no number of rounds.
 *
 * @param model In LightGBM's own text format.
 */
@StoredAs("lightgbm")
record LightGbm(String model) implements Regressor {
    private static final int ROUNDS = 400;
    private static final String SETTINGS =
            "objective=regression learning_rate=0.02 num_leaves=31 max_depth=7 feature_fraction=0.7 bagging_fraction=0.8 bagging_freq=1"
                    + " lambda_l1=0.2 lambda_l2=0.2 deterministic=true force_row_wise=true num_threads=1 verbosity=-1 feature_pre_filter=false";

    /** The native library is tried once, when it is first asked for. It needs OpenMP: libgomp, or libomp on macOS. */
    private static final class Library {
        private static final String TEMPORARY = "java.io.tmpdir";
        static final boolean LOADED = load();

        /** The binding unpacks to fixed names in the temporary directory, where another process could overwrite them. So it is shown a private one. */
        private static boolean load() {
            String shared = System.getProperty(TEMPORARY);
            try {
                File own = Files.createTempDirectory("glucoscope-lightgbm").toFile();
                own.deleteOnExit();
                System.setProperty(TEMPORARY, own.getPath());
                LGBMBooster.loadNative();
                Stream.of(requireNonNull(own.listFiles())).forEach(File::deleteOnExit);
                return LGBMBooster.isNativeLoaded();
            } catch (IOException | LinkageError e) {
                return false;
            } finally {
                System.setProperty(TEMPORARY, shared);
            }
        }
    }

    static boolean isAvailable() {
        return Library.LOADED;
    }

    static LightGbm train(TrainingSet data, long seed) {
        String directions = Arrays.stream(data.roles().directions())
                .mapToObj(String::valueOf)
                .collect(Collectors.joining(","));
        String settings = SETTINGS + " seed=" + Resampling.random(seed, 0).nextInt(1 << 30) + " monotone_constraints="
                + directions;
        try (LGBMDataset dataset = LGBMDataset.createFromMat(
                Vectors.concat(data.rows()), data.size(), data.width(), true, settings, null)) {
            dataset.setField("label", Vectors.floats(data.labels()));
            dataset.setField("weight", Vectors.floats(data.weights()));
            try (LGBMBooster booster = LGBMBooster.create(dataset, settings)) {
                for (int round = 0; round < ROUNDS; round++) {
                    booster.updateOneIter();
                }
                return new LightGbm(booster.saveModelToString(0, 0, LGBMBooster.FeatureImportanceType.SPLIT));
            }
        } catch (LGBMException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public double[] predict(double[][] rows) {
        if (!isAvailable() || rows.length == 0) {
            return Vectors.of(rows.length, i -> Double.NaN);
        }
        try (LGBMBooster booster = LGBMBooster.loadModelFromString(model)) {
            return booster.predictForMat(
                    Vectors.concat(rows),
                    rows.length,
                    rows[0].length,
                    true,
                    PredictionType.C_API_PREDICT_NORMAL,
                    "num_threads=1");
        } catch (LGBMException e) {
            throw new IllegalStateException(e);
        }
    }
}
