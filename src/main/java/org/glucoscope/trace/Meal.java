package org.glucoscope.trace;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import org.glucoscope.records.OmittedIfNull;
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
 * @param treatment What it stands for in a trial, up to 100 characters.
 */
public record Meal(
        Instant time,
        @Nullable MealType type,
        @Nullable Double carbsGrams,
        @Nullable Double proteinGrams,
        @Nullable Double fatGrams,
        @Nullable Double fibreGrams,
        @Nullable Instant photoTime,
        @Nullable String note,
        @OmittedIfNull @Nullable String treatment) {
    public static final double MOST_GRAMS = 5000;
    public static final int LONGEST_NOTE = 500;
    public static final int LONGEST_TREATMENT = 100;

    /** One of which only the time and the type are known. */
    public static Meal of(Instant time, @Nullable MealType type) {
        return new Meal(time, type, null, null, null, null, null, null, null);
    }

    /** The best evidence of when eating began. */
    public Instant start() {
        return photoTime == null ? time : photoTime;
    }

    public MealType typeOrOther() {
        return requireNonNullElse(type, MealType.OTHER);
    }

    public Meal at(Instant newTime, @Nullable Instant newPhotoTime) {
        return new Meal(newTime, type, carbsGrams, proteinGrams, fatGrams, fibreGrams, newPhotoTime, note, treatment);
    }

    public Meal as(@Nullable String newTreatment) {
        return new Meal(time, type, carbsGrams, proteinGrams, fatGrams, fibreGrams, photoTime, note, newTreatment);
    }
}
