package org.glucoscope.platform.web;

/** A response that can also be given as CSV. */
public interface Tabular {
    String JSON = "application/json";
    String CSV = "text/csv";

    void writeTo(Csv csv);
}
