package org.glucoscope.platform.web;

import static java.util.Objects.requireNonNullElse;

import jakarta.servlet.DispatcherType;
import jakarta.servlet.FilterChain;
import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.LongConsumer;
import org.glucoscope.platform.Limits;
import org.glucoscope.platform.security.Caller;
import org.glucoscope.platform.work.Turns;
import org.glucoscope.platform.work.Workload;
import org.glucoscope.refusals.ProblemCode;
import org.glucoscope.refusals.Refusal;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import org.springframework.util.unit.DataSize;
import org.springframework.web.filter.OncePerRequestFilter;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;

/**
 * Refuses a body above its route's {@link BodyLimit}: at once by its declared length, or else as soon as it has been read that far. A gzipped body is held to it both before and after it is unpacked.
 * Only a filter can wrap the body, and only an interceptor knows the route, so this is both.
 */
@Component
class BodyLimits extends OncePerRequestFilter implements HandlerInterceptor {
    private static final String SIZE = BodyLimit.class.getName();

    /** Room for the boundaries and headers of a multipart body. */
    private static final long ENVELOPE_BYTES = 64 << 10;

    /** A JSON body becomes objects many times its size, so heap is set aside for one that grows beyond this. */
    private static final long NOTABLE_JSON_BYTES = 256 << 10;

    private static final int HEAP_BYTES_PER_JSON_BYTE = 20;

    private final Limits limits;
    private final Workload workload;

    BodyLimits(Limits limits, Workload workload) {
        this.workload = workload;
        this.limits = limits;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        List<Turns.Turn> reserved = new ArrayList<>();
        LongConsumer guard = bytes -> {
            check(request, bytes);
            if (bytes > NOTABLE_JSON_BYTES && reserved.isEmpty() && size(request) == BodyLimit.Size.JSON) {
                long length = request.getContentLengthLong() < 0 || isCompressed(request)
                        ? limits.jsonSize().toBytes()
                        : request.getContentLengthLong();
                Caller.of(request)
                        .ifPresent(caller ->
                                reserved.add(workload.reserve(caller.tenant(), HEAP_BYTES_PER_JSON_BYTE * length)));
            }
        };
        try {
            chain.doFilter(
                    new HttpServletRequestWrapper(request) {
                        @Override
                        public ServletInputStream getInputStream() throws IOException {
                            ServletInputStream sent = super.getInputStream();
                            Counted counted = new Counted(sent, sent, guard);
                            return isCompressed(request) ? new Counted(sent, new GzipBody(counted), guard) : counted;
                        }
                    },
                    response);
        } finally {
            reserved.forEach(Turns.Turn::close);
        }
    }

    @Override
    public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
        if (handler instanceof HandlerMethod route && request.getDispatcherType() == DispatcherType.REQUEST) {
            BodyLimit declared = route.getMethodAnnotation(BodyLimit.class);
            request.setAttribute(SIZE, declared == null ? BodyLimit.Size.JSON : declared.value());
            check(request, request.getContentLengthLong());
            if (isCompressed(request)
                    && !request.getHeader(HttpHeaders.CONTENT_ENCODING).matches("(?i)(x-)?gzip")) {
                throw new Refusal(ProblemCode.UNSUPPORTED_MEDIA_TYPE, "Content-Encoding must be gzip, or be left out.");
            }
        }
        return true;
    }

    /** The routes for files tell gzip by its first bytes. */
    private static boolean isCompressed(HttpServletRequest request) {
        return size(request) == BodyLimit.Size.JSON
                && !requireNonNullElse(request.getHeader(HttpHeaders.CONTENT_ENCODING), "")
                        .matches("(?i)|identity|utf-?8");
    }

    private static BodyLimit.Size size(HttpServletRequest request) {
        return request.getAttribute(SIZE) instanceof BodyLimit.Size known ? known : BodyLimit.Size.JSON;
    }

    private void check(HttpServletRequest request, long bytes) {
        DataSize limit = switch (size(request)) {
            case JSON -> limits.jsonSize();
            case FILE -> limits.fileSize();
            case RECORDING -> Collections.max(List.of(limits.fileSize(), limits.healthExportSize()));
            case IMPORT -> limits.importSize();
        };
        if (bytes > limit.toBytes() + ENVELOPE_BYTES) {
            throw Refusal.tooLarge("The limit for this route is " + limit.toMegabytes() + " MB.");
        }
    }

    private static final class Counted extends ServletInputStream {
        private final ServletInputStream sent;
        private final InputStream body;
        private final LongConsumer guard;
        private long count;

        Counted(ServletInputStream sent, InputStream body, LongConsumer guard) {
            this.sent = sent;
            this.body = body;
            this.guard = guard;
        }

        @Override
        public int read() throws IOException {
            guard.accept(++count);
            return body.read();
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int read = body.read(buffer, offset, length);
            count += Math.max(0, read);
            guard.accept(count);
            return read;
        }

        @Override
        public boolean isFinished() {
            return sent.isFinished();
        }

        @Override
        public boolean isReady() {
            return sent.isReady();
        }

        @Override
        public void setReadListener(ReadListener listener) {
            sent.setReadListener(listener);
        }
    }
}
