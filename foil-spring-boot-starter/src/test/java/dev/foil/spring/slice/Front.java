package dev.foil.spring.slice;

import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;

@Controller
class Front {
    @GetMapping("/hello")
    String hello() {
        return "hello";
    }
}
