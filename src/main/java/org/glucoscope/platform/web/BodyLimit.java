package org.glucoscope.platform.web;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Lets a route take a larger body than the limit on JSON, which holds for all others. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface BodyLimit {
    /** Which of the limits applies. */
    enum Size {
        JSON,
        FILE,
        /** A file, which may be an Apple Health export. Whatever reads it holds any other to the limit on files. */
        RECORDING,
        IMPORT
    }

    Size value();
}
