package dev.typebridge.internal.message;

/** The library's one logger. */
public final class Log {

    private Log() {}

    /** Asks each time, since a server may give each application a logger of its own. */
    public static System.Logger get() {
        return System.getLogger("dev.typebridge");
    }

    public static void info(String message) {
        get().log(System.Logger.Level.INFO, message);
    }

    public static void warn(String message) {
        get().log(System.Logger.Level.WARNING, message);
    }
}
