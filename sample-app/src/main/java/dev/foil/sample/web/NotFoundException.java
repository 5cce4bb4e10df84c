package dev.foil.sample.web;

import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.ResponseStatus;

/** Makes Spring Boot render {@code error/404.foil}. */
@ResponseStatus(HttpStatus.NOT_FOUND)
class NotFoundException extends RuntimeException {
    private static final long serialVersionUID = 1;
}
