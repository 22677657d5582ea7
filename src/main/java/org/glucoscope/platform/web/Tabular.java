package org.glucoscope.platform.web;

/** A response that can also be given as CSV. */
public interface Tabular {
    String JSON = "application/json";
    String CSV = "text/csv";

    /** For a route that does more than change the form when it is asked for CSV. */
    record Wanted(boolean csv) {}

    void writeTo(Csv csv);
}
