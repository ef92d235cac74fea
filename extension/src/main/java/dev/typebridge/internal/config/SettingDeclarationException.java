package dev.typebridge.internal.config;

/** A mistake in the declaration of a setting that shows only as it is read. Its message holds no configured value. */
final class SettingDeclarationException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    SettingDeclarationException(String message) {
        super(message);
    }
}
