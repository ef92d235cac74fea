package dev.typebridge;

/**
 * A mistake in code or configuration, which no input can put right: a pair of types with no converter, a bad format
 * annotation, a bad setting. The message names the remedy. In a container, it fails the deployment.
 */
public final class DeclarationException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    /**
     * Reports a mistake.
     *
     * @param message what is wrong, and what to write instead
     */
    public DeclarationException(String message) {
        super(message);
    }

    /**
     * Reports a mistake that another exception revealed.
     *
     * @param message what is wrong, and what to write instead
     * @param cause that exception
     */
    public DeclarationException(String message, Throwable cause) {
        super(message, cause);
    }
}
