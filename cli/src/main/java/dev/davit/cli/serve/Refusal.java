package dev.davit.cli.serve;

/** A request that gets an HTTP error status in place of an answer. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    final int status;

    Refusal(int status, String message) {
        super(message);
        this.status = status;
    }
}
