package dev.foil.sample;

import org.springframework.boot.SpringApplication;
import org.springframework.boot.autoconfigure.SpringBootApplication;

/** Starts the blog. Foil needs no code here: its settings are in {@code application.yml}. */
@SpringBootApplication
public class BlogApplication {
    /** Serves the blog on port 8080. */
    public static void main(String[] args) {
        SpringApplication.run(BlogApplication.class, args);
    }
}
