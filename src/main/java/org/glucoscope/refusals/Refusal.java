package org.glucoscope.refusals;

/** A request or file that cannot be served. The message goes to the client, so it never quotes a file's cells. */
public final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final ProblemCode code;
    private final int line;
    private final int column;

    public Refusal(ProblemCode code, String message) {
        this(code, message, 0, 0);
    }

    /** Lines and columns count from 1; 0 means that the fault has none. */
    public Refusal(ProblemCode code, String message, int line, int column) {
        super(message, null, false, false);
        this.code = code;
        this.line = line;
        this.column = column;
    }

    public static Refusal invalid(String message) {
        return new Refusal(ProblemCode.INVALID_REQUEST, message);
    }

    public static Refusal notFound(String what) {
        return new Refusal(ProblemCode.NOT_FOUND, "There is no such " + what + ".");
    }

    public static Refusal insufficient(String message) {
        return new Refusal(ProblemCode.INSUFFICIENT_DATA, message);
    }

    public static Refusal tooLarge(String message) {
        return new Refusal(ProblemCode.LIMIT_EXCEEDED, message);
    }

    /** Runs one part of some work, whose refusal then says which part it was. */
    public static void at(String place, Runnable work) {
        try {
            work.run();
        } catch (Refusal refusal) {
            throw refusal.in(place);
        }
    }

    /** The same refusal, saying which of several files or parts it concerns. */
    public Refusal in(String place) {
        return new Refusal(code, place + ": " + detail(), line, column);
    }

    public ProblemCode code() {
        return code;
    }

    public String detail() {
        return String.valueOf(getMessage());
    }

    public int line() {
        return line;
    }

    public int column() {
        return column;
    }
}
