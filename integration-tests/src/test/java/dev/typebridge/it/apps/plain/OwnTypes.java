package dev.typebridge.it.apps.plain;

import jakarta.ws.rs.WebApplicationException;

/** Types that the runtimes read by their conventions, and that show which one was used. */
public final class OwnTypes {

    private OwnTypes() {}

    public record ByValueOf(String text, String way) {
        public static ByValueOf valueOf(String text) {
            if (text.equals("gone")) {
                throw new WebApplicationException(410);
            }
            return new ByValueOf(text, "valueOf");
        }
    }

    public record ByFromString(String text, String way) {
        public static ByFromString fromString(String text) {
            return new ByFromString(text, "fromString");
        }
    }

    /** Runtimes disagree on which of the three comes first. */
    public record EveryWay(String text, String way) {
        public EveryWay(String text) {
            this(text, "constructor");
        }

        public static EveryWay valueOf(String text) {
            return new EveryWay(text, "valueOf");
        }

        public static EveryWay fromString(String text) {
            return new EveryWay(text, "fromString");
        }
    }

    public enum Mode {
        FAST,
        SLOW;

        public static Mode fromString(String text) {
            return text.startsWith("f") ? FAST : SLOW;
        }
    }

    public enum Plain {
        ONE,
        TWO
    }

    /** Only the application's provider reads this. */
    public record Point(int x, int y) {}

    public static class Refused extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }
}
