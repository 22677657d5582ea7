package org.glucoscope.platform.database;

import org.springframework.boot.diagnostics.AbstractFailureAnalyzer;
import org.springframework.boot.diagnostics.FailureAnalysis;

/** A reason not to start, which the operator can remove. */
public final class StartupRefusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String remedy;

    public StartupRefusal(String reason, String remedy) {
        super(reason);
        this.remedy = remedy;
    }

    /** Prints the reason and the remedy in place of a stack trace. */
    static final class Analyzer extends AbstractFailureAnalyzer<StartupRefusal> {
        @Override
        protected FailureAnalysis analyze(Throwable failure, StartupRefusal cause) {
            return new FailureAnalysis(cause.getMessage(), cause.remedy, cause);
        }
    }
}
