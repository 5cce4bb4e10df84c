package dev.foil.spring.shop;

import io.micrometer.observation.ObservationRegistry;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.context.annotation.Bean;
import org.springframework.security.config.annotation.web.builders.HttpSecurity;
import org.springframework.security.core.userdetails.UserDetailsService;
import org.springframework.security.provisioning.InMemoryUserDetailsManager;
import org.springframework.security.web.SecurityFilterChain;
import org.springframework.security.web.firewall.DefaultHttpFirewall;
import org.springframework.security.web.firewall.HttpFirewall;

/** The application that the tests serve. Spring Security guards only the paths under {@code /secure}. */
@SpringBootApplication(proxyBeanMethods = false)
public class Shop {
    @Bean
    SecurityFilterChain security(HttpSecurity http) throws Exception {
        return http.securityMatcher(request -> request.getRequestURI().contains("/secure/"))
                .authorizeHttpRequests(requests -> requests.anyRequest().permitAll())
                .build();
    }

    /** Lets path parameters through, as an application without Spring Security does. */
    @Bean
    HttpFirewall firewall() {
        return new DefaultHttpFirewall();
    }

    @Bean
    UserDetailsService users() {
        return new InMemoryUserDetailsManager();
    }

    @Bean
    ObservationRegistry observations() {
        return ObservationRegistry.create();
    }
}
