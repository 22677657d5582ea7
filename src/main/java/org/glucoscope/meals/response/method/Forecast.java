package org.glucoscope.meals.response.method;

/** A predicted rise with its 90 % interval, in mg/dL, and how many of the person's earlier meals it has learnt from. */
public record Forecast(double predicted, double low, double high, int earlierMeals) {
    public static final double LEVEL = 0.9;
}
