package dev.foil.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Collects what the engine logs during a task or, as an extension, during each test. */
public final class Warnings extends Handler implements BeforeEachCallback, AfterEachCallback {
    private final Logger logger = Logger.getLogger("dev.foil");
    private final List<String> messages = new ArrayList<>();

    public static List<String> during(Runnable task) {
        Warnings warnings = new Warnings();
        warnings.start();
        try {
            task.run();
        } finally {
            warnings.close();
        }
        return warnings.messages;
    }

    public List<String> messages() {
        return messages;
    }

    @Override
    public void beforeEach(ExtensionContext context) {
        start();
    }

    @Override
    public void afterEach(ExtensionContext context) {
        close();
    }

    @Override
    public void publish(LogRecord entry) {
        messages.add(entry.getMessage());
    }

    @Override
    public void flush() {}

    @Override
    public void close() {
        logger.removeHandler(this);
        logger.setUseParentHandlers(true);
    }

    private void start() {
        messages.clear();
        logger.setUseParentHandlers(false);
        logger.addHandler(this);
    }
}
