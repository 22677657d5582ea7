package org.glucoscope.nightscout;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletRequestWrapper;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.http.HttpHeaders;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/** Takes the many spellings of Nightscout's routes to one each, and tells clients that they may compress what they send. */
@Component
class NightscoutPaths extends OncePerRequestFilter {
    static final String BASE = "/nightscout/api/v1";

    @Override
    protected boolean shouldNotFilter(HttpServletRequest request) {
        return !request.getServletPath().startsWith(BASE + "/");
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException, ServletException {
        response.setHeader(HttpHeaders.ACCEPT_ENCODING, "gzip");
        chain.doFilter(
                new HttpServletRequestWrapper(request) {
                    @Override
                    public String getRequestURI() {
                        return canonical(super.getRequestURI());
                    }

                    @Override
                    public String getServletPath() {
                        return canonical(super.getServletPath());
                    }
                },
                response);
    }

    private static String canonical(String path) {
        return path.replaceFirst("(\\.json)?/?$", "")
                .replaceFirst("/entries/sgv$", "/entries")
                .replaceFirst("/v1/status$", "/v1/status.json");
    }
}
