package org.glucoscope.platform.security;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** The role that a route needs. Every route has one, or the service does not start. */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.METHOD)
public @interface Needs {
    /** What a route does for a caller who is limited to one subject. */
    enum OneSubject {
        /** It serves them if the first id in its path is that subject's. */
        BY_PATH,
        REFUSED,
        /** It serves them, and itself keeps to {@link Caller#subject}. */
        CHECKED_BY_ROUTE
    }

    Role value();

    OneSubject oneSubject() default OneSubject.BY_PATH;
}
