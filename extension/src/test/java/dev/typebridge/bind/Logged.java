package dev.typebridge.bind;

import java.util.ArrayList;
import java.util.List;
import java.util.logging.Logger;

/** Catches what Typebridge logs. */
public final class Logged {

    private Logged() {}

    public static List<String> during(Runnable action) {
        List<String> logged = new ArrayList<>();
        Logger logger = Logger.getLogger("dev.typebridge");
        logger.setFilter(entry -> !logged.add(entry.getMessage()));
        try {
            action.run();
        } finally {
            logger.setFilter(null);
        }
        return logged;
    }
}
