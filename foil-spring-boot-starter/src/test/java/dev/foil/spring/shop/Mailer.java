package dev.foil.spring.shop;

import dev.foil.Engine;
import java.util.Map;
import org.springframework.stereotype.Service;

/** Depends on the engine, while a context depends on it. */
@Service
public class Mailer {
    private final Engine engine;

    Mailer(Engine engine) {
        this.engine = engine;
    }

    public String sender() {
        return "shop@example.com";
    }

    public String compose(String name) {
        return engine.render("mail", Map.of("name", name));
    }
}
