package org.glucoscope.meals.ccr.method;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.glucoscope.meals.ccr.method.learners.TrainingSet;
import org.glucoscope.numerics.Resampling;
import org.glucoscope.numerics.Vectors;

/** Named values, in the order in which a learner gets them. */
final class Features {
    /** What a feature means to the learners. */
    enum Role {
        PLAIN,
        /** The ratio may only rise with it. */
        RISING,
        /** The ratio may only fall with it. */
        FALLING,
        /** It compares the meal with the subject's others. */
        CONTRAST,
        MEAL_TYPE,
        /** It describes the subject. These come last. */
        CONTEXT
    }

    /** Names are made only when they are asked for, which is once for a model. */
    private record Block(IntFunction<String> name, double[] values, Role role) {}

    private final List<Block> blocks = new ArrayList<>();

    Features add(String name, double value) {
        return add(name, value, Role.PLAIN);
    }

    Features add(String name, double value, Role role) {
        return add(i -> name, new double[] {value}, role);
    }

    Features add(IntFunction<String> name, double[] values, Role role) {
        blocks.add(new Block(name, values, role));
        return this;
    }

    Features add(Features more) {
        blocks.addAll(more.blocks);
        return this;
    }

    /** Adds the z-score of each of some features, under their names with a prefix. */
    Features addScores(String prefix, Features of, Moments moments, Role role) {
        return add(i -> prefix + of.names().get(i), moments.standardise(of.values()), role);
    }

    double[] values() {
        return Vectors.concat(blocks.stream().map(Block::values).toArray(double[][]::new));
    }

    List<String> names() {
        return blocks.stream()
                .flatMap(block -> IntStream.range(0, block.values().length).mapToObj(block.name()))
                .toList();
    }

    TrainingSet.Roles roles() {
        List<Role> roles = blocks.stream()
                .flatMap(block -> Collections.nCopies(block.values().length, block.role()).stream())
                .toList();
        return new TrainingSet.Roles(
                roles.stream()
                        .mapToInt(role -> role == Role.RISING ? 1 : role == Role.FALLING ? -1 : 0)
                        .toArray(),
                Resampling.where(roles.size(), i -> roles.get(i) == Role.CONTRAST),
                roles.indexOf(Role.MEAL_TYPE),
                roles.indexOf(Role.CONTEXT));
    }
}
