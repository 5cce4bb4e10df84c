package dev.foil.spring.shop;

import dev.foil.ContextInterface;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Map;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.context.annotation.Scope;
import org.springframework.core.annotation.Order;
import org.springframework.web.context.annotation.RequestScope;

@Configuration(proxyBeanMethods = false)
class Contexts {
    @Bean
    @Order(3)
    ContextInterface late(Mailer mailer) {
        return new ForShop(Map.of("winner", "late", "sender", mailer.sender()));
    }

    @Bean
    @Order(1)
    ContextInterface early() {
        return new ForShop(Map.of("winner", "early", "early", "early"));
    }

    @Bean
    @Order(2)
    @RequestScope
    ContextInterface proxied(HttpServletRequest request) {
        return new ForShop(Map.of("winner", "proxied", "proxied", String.valueOf(request.getParameter("q"))));
    }

    @Bean
    @Scope("request")
    ContextInterface unproxied(HttpServletRequest request) {
        return new ForShop(Map.of("unproxied", String.valueOf(request.getParameter("q"))));
    }

    private record ForShop(Map<String, ?> provide) implements ContextInterface {
        @Override
        public boolean accept(String template) {
            return template.startsWith("/templates/shop/");
        }
    }
}
