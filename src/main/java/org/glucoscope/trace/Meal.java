package org.glucoscope.trace;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A meal, with its macronutrients where they are known.
 *
 * @param time When it began, as logged.
 * @param type Which meal of the day it was.
 * @param carbsGrams Total carbohydrate, fibre included.
 * @param proteinGrams Protein.
 * @param fatGrams Fat.
 * @param fibreGrams Fibre.
 * @param photoTime When it was photographed.
 * @param note Free text, up to 500 characters.
 */
public record Meal(
        Instant time,
        @Nullable MealType type,
        @Nullable Double carbsGrams,
        @Nullable Double proteinGrams,
        @Nullable Double fatGrams,
        @Nullable Double fibreGrams,
        @Nullable Instant photoTime,
        @Nullable String note) {
    public static final double MOST_GRAMS = 5000;
    public static final int LONGEST_NOTE = 500;

    /** The best evidence of when eating began. */
    public Instant start() {
        return photoTime == null ? time : photoTime;
    }

    public MealType typeOrOther() {
        return requireNonNullElse(type, MealType.OTHER);
    }

    public Meal at(Instant newTime, @Nullable Instant newPhotoTime) {
        return new Meal(newTime, type, carbsGrams, proteinGrams, fatGrams, fibreGrams, newPhotoTime, note);
    }
}
