package org.glucoscope.platform.web;

import jakarta.servlet.FilterChain;
import jakarta.servlet.ServletException;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.springframework.stereotype.Component;
import org.springframework.web.filter.OncePerRequestFilter;

/**
 * Answers the failures that Spring's handlers cannot. To choose one Spring reads the parameters, which fails again if reading them was
 * the failure, as with a multipart body on a full disk. Tomcat would answer 400, and log the message.
 */
@Component
class EscapedFailures extends OncePerRequestFilter {
    private final ProblemWriter problems;

    EscapedFailures(ProblemWriter problems) {
        this.problems = problems;
    }

    @Override
    protected void doFilterInternal(HttpServletRequest request, HttpServletResponse response, FilterChain chain)
            throws IOException {
        try {
            chain.doFilter(request, response);
        } catch (ServletException | RuntimeException failure) {
            problems.write(failure, request, response);
        }
    }
}
