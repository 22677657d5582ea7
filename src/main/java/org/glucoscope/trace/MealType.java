package org.glucoscope.trace;

/** Which meal of the day a meal was. */
public enum MealType {
    BREAKFAST,
    LUNCH,
    DINNER,
    SNACK,
    OTHER
}
