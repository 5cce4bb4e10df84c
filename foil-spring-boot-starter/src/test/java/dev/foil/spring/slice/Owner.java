package dev.foil.spring.slice;

import dev.foil.ContextInterface;
import java.util.Map;
import org.springframework.stereotype.Component;

@Component
public class Owner implements ContextInterface {
    @Override
    public boolean accept(String template) {
        return true;
    }

    @Override
    public Map<String, ?> provide() {
        return Map.of("name", "Ada");
    }
}
