package org.glucoscope.metrics.method;

/** What episodes are found on: the readings themselves, or as in iglu a grid from midnight, on which the clock's minute can change them. */
public enum EpisodeBasis {
    READINGS,
    GRID
}
