package dev.foil.spring.shop;

import com.fasterxml.jackson.annotation.JsonProperty;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.Map;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseBody;
import org.springframework.web.servlet.ModelAndView;

@Controller
class Pages {
    private static final Map<String, ?> MODEL = Map.of("name", "Zoë <3");

    private final Mailer mailer;

    Pages(Mailer mailer) {
        this.mailer = mailer;
    }

    @GetMapping({"/show", "/secure/show"})
    ModelAndView show(@RequestParam String view) {
        return new ModelAndView(view, MODEL);
    }

    @GetMapping("/path/**")
    String path() {
        return "path";
    }

    @GetMapping("/hello/{name}")
    String hello(@PathVariable String name, @RequestParam(required = false) String instead, Model model) {
        if (instead != null) {
            model.addAttribute("name", instead);
        }
        return "hello";
    }

    @GetMapping({"/shop/**", "/admin/secret", "/{folder:.*::.*}", "/{section:list#.*}"})
    void namedByUrl() {}

    @GetMapping(
            path = "/feed",
            produces = {"application/atom+xml", "text/plain"})
    ModelAndView feed() {
        return new ModelAndView("hello", MODEL);
    }

    @GetMapping(path = "/latin", produces = "text/html;charset=ISO-8859-1")
    ModelAndView latin() {
        return new ModelAndView("hello", MODEL);
    }

    @GetMapping("/typed")
    ModelAndView typed(HttpServletResponse response) {
        response.setContentType("image/svg+xml");
        return new ModelAndView("hello", MODEL);
    }

    @GetMapping("/written")
    ModelAndView written(HttpServletResponse response) throws IOException {
        response.setCharacterEncoding("UTF-8");
        response.getWriter().write("before ");
        return new ModelAndView("hello", MODEL);
    }

    @GetMapping("/throws")
    String throwsAfterSettingAType(HttpServletResponse response) {
        response.setContentType("application/pdf");
        throw new IllegalStateException("thrown by a test");
    }

    @GetMapping("/script")
    ModelAndView script() {
        return new ModelAndView("script", Map.of("item", new Item("</script>")));
    }

    @GetMapping("/mail")
    @ResponseBody
    String mail() {
        return mailer.compose("Ada");
    }

    record Item(@JsonProperty("display_name") String name) {}
}
