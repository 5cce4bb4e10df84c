package dev.foil.sample.web;

import org.springframework.boot.security.autoconfigure.SecurityProperties;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;

/** Shows the sign-in form, which Spring Security processes. */
@Controller
class SignInController {
    private final SecurityProperties security;

    SignInController(SecurityProperties security) {
        this.security = security;
    }

    @GetMapping("/login")
    String signIn(Model model) {
        // Only a demo prints its password on the page.
        model.addAttribute("demo", security.getUser());
        return "login";
    }
}
