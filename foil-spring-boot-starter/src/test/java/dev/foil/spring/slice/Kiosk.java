package dev.foil.spring.slice;

import org.springframework.boot.autoconfigure.SpringBootApplication;

/** An application for {@code @WebMvcTest} to slice. */
@SpringBootApplication(proxyBeanMethods = false)
public class Kiosk {}
