package org.glucoscope.platform.web;

import static java.util.Objects.requireNonNullElse;

import io.swagger.v3.oas.annotations.Hidden;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.RequestDispatcher;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import org.glucoscope.refusals.ProblemCode;
import org.springframework.boot.webmvc.error.ErrorController;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.stereotype.Controller;
import org.springframework.web.ErrorResponse;
import org.springframework.web.bind.annotation.ControllerAdvice;
import org.springframework.web.bind.annotation.ExceptionHandler;
import org.springframework.web.bind.annotation.RequestMapping;
import tools.jackson.databind.json.JsonMapper;

/** Answers every failure, from a controller, a filter or the container, with a problem document. */
@Hidden
@Controller
@ControllerAdvice
public class ProblemWriter implements ErrorController {
    private static final String RETRY_SECONDS = "5";

    private final JsonMapper json;

    ProblemWriter(JsonMapper json) {
        this.json = json;
    }

    @ExceptionHandler
    public void write(Exception failure, HttpServletRequest request, HttpServletResponse response) throws IOException {
        Problem problem = Problem.of(Failures.explain(failure));
        if (response.isCommitted()) {
            if (problem.status() >= 500 && request.getDispatcherType() == DispatcherType.REQUEST) {
                ContainerErrors.abort(request);
            }
            return;
        }
        response.resetBuffer();
        response.setStatus(problem.status());
        if (problem.code() == ProblemCode.UNAUTHENTICATED) {
            response.setHeader(HttpHeaders.WWW_AUTHENTICATE, "Bearer");
        }
        if ((problem.status() == 429 || problem.status() == 503) && !response.containsHeader(HttpHeaders.RETRY_AFTER)) {
            response.setHeader(HttpHeaders.RETRY_AFTER, RETRY_SECONDS);
        }
        if (failure instanceof ErrorResponse known) {
            known.getHeaders().forEach((name, values) -> response.setHeader(name, String.join(", ", values)));
        }
        Object path = requireNonNullElse(
                request.getAttribute(RequestDispatcher.ERROR_REQUEST_URI), String.valueOf(request.getRequestURI()));
        boolean fhir = (path + "/").startsWith(requireNonNullElse(request.getContextPath(), "") + "/fhir/");
        response.setContentType(fhir ? OperationOutcome.TYPE : MediaType.APPLICATION_PROBLEM_JSON_VALUE);
        response.getOutputStream().write(json.writeValueAsBytes(fhir ? OperationOutcome.of(problem) : problem));
    }

    @RequestMapping("/error")
    void writeContainerError(HttpServletRequest request, HttpServletResponse response) throws IOException {
        int status = request.getAttribute(RequestDispatcher.ERROR_STATUS_CODE) instanceof Integer code ? code : 404;
        write(Failures.ofStatus(status, null), request, response);
    }
}
