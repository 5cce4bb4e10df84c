package dev.foil.spring.shop;

import jakarta.validation.Valid;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Min;
import java.time.LocalDate;
import java.util.List;
import org.springframework.format.annotation.DateTimeFormat;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.ModelAttribute;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.servlet.mvc.support.RedirectAttributes;

@Controller
class Signups {
    @GetMapping("/secure/signup/{kind}")
    String edit(@PathVariable String kind, Model model) {
        var values = new SignupRecord("ada@example.com", 36, LocalDate.of(2026, 3, 4), List.of("html"));
        model.addAttribute("form", kind.equals("record") ? values : SignupBean.of(values));
        return "form";
    }

    @PostMapping("/secure/signup/record")
    String saveRecord(@Valid @ModelAttribute("form") SignupRecord form, BindingResult result, RedirectAttributes next) {
        return save("record", result, next);
    }

    @PostMapping("/secure/signup/bean")
    String saveBean(@Valid @ModelAttribute("form") SignupBean form, BindingResult result, RedirectAttributes next) {
        return save("bean", result, next);
    }

    private static String save(String kind, BindingResult result, RedirectAttributes next) {
        if ("taken@example.com".equals(result.getFieldValue("email"))) {
            result.reject("taken");
        }
        if (result.hasErrors()) {
            return "form";
        }
        next.addFlashAttribute("notice", "Saved");
        return "redirect:/secure/signup/" + kind;
    }

    public record SignupRecord(
            @Email(message = "No address") String email,
            @Min(value = 18, message = "Too young") Integer age,
            @DateTimeFormat(pattern = "dd.MM.yyyy") LocalDate day,
            List<String> topics) {}

    public static class SignupBean {
        @Email(message = "No address")
        private String email;

        @Min(value = 18, message = "Too young")
        private Integer age;

        @DateTimeFormat(pattern = "dd.MM.yyyy")
        private LocalDate day;

        private List<String> topics;

        static SignupBean of(SignupRecord values) {
            SignupBean bean = new SignupBean();
            bean.email = values.email();
            bean.age = values.age();
            bean.day = values.day();
            bean.topics = values.topics();
            return bean;
        }

        public String getEmail() {
            return email;
        }

        public void setEmail(String email) {
            this.email = email;
        }

        public Integer getAge() {
            return age;
        }

        public void setAge(Integer age) {
            this.age = age;
        }

        public LocalDate getDay() {
            return day;
        }

        public void setDay(LocalDate day) {
            this.day = day;
        }

        public List<String> getTopics() {
            return topics;
        }

        public void setTopics(List<String> topics) {
            this.topics = topics;
        }
    }
}
