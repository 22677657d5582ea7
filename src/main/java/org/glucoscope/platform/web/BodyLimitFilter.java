package org.glucoscope.platform.web;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ReadListener;
import jakarta.servlet.ServletException;
import jakarta.servlet.ServletInputStream;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.function.LongConsumer;
import java.util.regex.Pattern;
import org.glucoscope.platform.Limits;
import org.glucoscope.trace.Refusal;
import org.springframework.stereotype.Component;
import org.springframework.util.unit.DataSize;
import org.springframework.web.filter.OncePerRequestFilter;

/** Refuses a body that is too large: at once by its declared length, or else as soon as it has been read that far. */
@Component
class BodyLimitFilter extends OncePerRequestFilter {
    private static final Pattern ONE_FILE = Pattern.compile(".*/(uploads|photos|analyses(/report)?)");
    private static final Pattern MANY_FILES = Pattern.compile(".*/imports");
    /** Room for the boundaries and headers of a multipart body. */
    private static final long ENVELOPE_BYTES = 64 << 10;

    private final Limits limits;
    private final ProblemWriter problems;

    BodyLimitFilter(Limits limits, ProblemWriter problems) {
        this.limits = limits;
        this.problems = problems;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        DataSize limit = ONE_FILE.matcher(request.getRequestURI()).matches()
                ? limits.fileSize()
                : MANY_FILES.matcher(request.getRequestURI()).matches() ? limits.importSize() : limits.jsonSize();
        LongConsumer guard = bytes -> {
            if (bytes > limit.toBytes() + ENVELOPE_BYTES) {
                throw Refusal.tooLarge("The limit for this route is " + limit.toMegabytes() + " MB.");
            }
        };
        try {
            guard.accept(request.getContentLengthLong());
        } catch (Refusal refusal) {
            problems.write(refusal, request, response);
            return;
        }
        chain.doFilter(
                request.getContentLengthLong() >= 0
                        ? request
                        : new HttpServletRequestWrapper(request) {
                            @Override
                            public ServletInputStream getInputStream() throws IOException {
                                return new Counted(super.getInputStream(), guard);
                            }
                        },
                response);
    }

    private static final class Counted extends ServletInputStream {
        private final ServletInputStream body;
        private final LongConsumer guard;
        private long count;

        Counted(ServletInputStream body, LongConsumer guard) {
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
            return body.isFinished();
        }

        @Override
        public boolean isReady() {
            return body.isReady();
        }

        @Override
        public void setReadListener(ReadListener listener) {
            body.setReadListener(listener);
        }
    }
}
