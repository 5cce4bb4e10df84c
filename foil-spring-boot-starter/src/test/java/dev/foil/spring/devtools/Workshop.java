package dev.foil.spring.devtools;

import java.util.Map;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.context.event.ApplicationReadyEvent;
import org.springframework.boot.devtools.classpath.ClassPathChangedEvent;
import org.springframework.context.annotation.Bean;
import org.springframework.context.event.EventListener;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.servlet.ModelAndView;

/** Runs in a JVM of its own, since DevTools stays off in tests, and prints what happens to it. */
@SpringBootApplication(proxyBeanMethods = false)
@Controller
public class Workshop {
    public record Tool(String name) {}

    public static void main(String[] args) {
        SpringApplication.run(Workshop.class, args);
    }

    @Bean
    SecurityFilterChain open(HttpSecurity http) throws Exception {
        return http.build();
    }

    @GetMapping("/tool")
    ModelAndView tool() {
        return new ModelAndView("page", Map.of("tool", new Tool("saw")));
    }

    @EventListener
    void ready(ApplicationReadyEvent event) {
        System.out.println(
                "port=" + event.getApplicationContext().getEnvironment().getProperty("local.server.port"));
    }

    @EventListener
    void changed(ClassPathChangedEvent event) {
        System.out.println("restart=" + event.isRestartRequired());
    }
}
