package org.glucoscope.platform.jobs;

import static java.util.Objects.requireNonNull;

import java.net.URI;
import org.jspecify.annotations.Nullable;
import org.springframework.core.MethodParameter;
import org.springframework.http.MediaType;
import org.springframework.http.converter.HttpMessageConverter;
import org.springframework.http.server.ServerHttpRequest;
import org.springframework.http.server.ServerHttpResponse;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.mvc.method.annotation.ResponseBodyAdvice;

/** Tells the client who started a job where to poll it. */
@ControllerAdvice
class JobLocation implements ResponseBodyAdvice<Job> {
    @Override
    public boolean supports(MethodParameter returned, Class<? extends HttpMessageConverter<?>> converter) {
        return returned.getParameterType() == Job.class && returned.hasMethodAnnotation(PostMapping.class);
    }

    @Override
    public @Nullable Job beforeBodyWrite(
            @Nullable Job job,
            MethodParameter returned,
            MediaType type,
            Class<? extends HttpMessageConverter<?>> converter,
            ServerHttpRequest request,
            ServerHttpResponse response) {
        response.getHeaders()
                .setLocation(URI.create("/api/v1/jobs/" + requireNonNull(job).id()));
        return job;
    }
}
