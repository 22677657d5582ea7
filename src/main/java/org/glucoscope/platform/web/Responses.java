package org.glucoscope.platform.web;

import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;

/** Responses whose status depends on what happened. */
public final class Responses {
    private Responses() {}

    /** For a route that is {@link AlsoCreated}. */
    public static <T> ResponseEntity<T> stored(T body, boolean created) {
        return ResponseEntity.status(created ? HttpStatus.CREATED : HttpStatus.OK)
                .body(body);
    }
}
