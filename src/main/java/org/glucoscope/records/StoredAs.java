package org.glucoscope.records;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;

/** On a sealed interface, the field that says which of its records is stored. On each of those, that field's value. Neither ever changes. */
@Retention(RetentionPolicy.RUNTIME)
public @interface StoredAs {
    String value();
}
