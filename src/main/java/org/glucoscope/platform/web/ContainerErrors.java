package org.glucoscope.platform.web;

import jakarta.servlet.ServletException;
import jakarta.servlet.ServletRequest;
import java.io.IOException;
import org.apache.catalina.connector.Request;
import org.apache.catalina.connector.Response;
import org.apache.catalina.core.StandardHost;
import org.apache.catalina.valves.ErrorReportValve;
import org.apache.coyote.ActionCode;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.stereotype.Component;

/** Answers with a problem document, in place of a page, the requests that Tomcat refuses before they reach the service. */
@Component
class ContainerErrors implements WebServerFactoryCustomizer<TomcatServletWebServerFactory> {
    private static final String RESPONSE = Response.class.getName();

    private final ProblemWriter problems;

    ContainerErrors(ProblemWriter problems) {
        this.problems = problems;
    }

    @Override
    public void customize(TomcatServletWebServerFactory factory) {
        factory.addContextCustomizers(context -> {
            StandardHost host = (StandardHost) context.getParent();
            host.setErrorReportValveClass("");
            // Of several such valves, the one added last reports first.
            host.getPipeline().addValve(new ErrorReportValve() {
                @Override
                public void invoke(Request request, Response response) throws IOException, ServletException {
                    request.setAttribute(RESPONSE, response);
                    super.invoke(request, response);
                }

                @Override
                protected void report(Request request, Response response, @Nullable Throwable failure) {
                    if (response.getStatus() >= 400
                            && response.getContentWritten() == 0
                            && response.setErrorReported()) {
                        write(request, response);
                    }
                }
            });
        });
    }

    /** Breaks the connection, so that the client can tell an answer that was cut short from a whole one. */
    static void abort(ServletRequest request) {
        if (request.getAttribute(RESPONSE) instanceof Response response) {
            response.getCoyoteResponse().action(ActionCode.CLOSE_NOW, null);
        }
    }

    private void write(Request request, Response response) {
        try {
            problems.write(
                    response.getStatus() == 500 ? Failures.ofStatus(500, null) : Failures.malformedRequest(),
                    request,
                    response);
        } catch (IOException clientHasGone) {
            response.setError();
        }
    }
}
