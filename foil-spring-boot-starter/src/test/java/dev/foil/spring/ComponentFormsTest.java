package dev.foil.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.post;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.content;

import dev.foil.Engine;
import jakarta.validation.Valid;
import jakarta.validation.constraints.Min;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.aop.framework.autoproxy.BeanNameAutoProxyCreator;
import org.springframework.stereotype.Controller;
import org.springframework.test.web.servlet.MockMvc;
import org.springframework.ui.Model;
import org.springframework.validation.BindingResult;
import org.springframework.web.bind.annotation.PostMapping;

public class ComponentFormsTest {
    private static final String PET = "<%@ param dev.foil.spring.ComponentFormsTest.Pet ";

    @TempDir
    Path folder;

    public record Pet(@Min(0) Integer age) {}

    @Controller
    static class Pets {
        @PostMapping("/pets")
        String add(@Valid Pet pet, BindingResult result, Model model) {
            model.addAttribute("others", List.of(new Pet(5)));
            return "page";
        }
    }

    @Test
    void aComponentShowsTheFormThatItWasGivenUnderAnyName() throws IOException {
        Applications.write(folder.resolve("row.foil"), PET + "pet %>" + age("pet") + "<%= insert(\"cell\") %>");
        Applications.write(folder.resolve("cell.foil"), age("pet"));
        Applications.write(folder.resolve("card.foil"), PET + "animal %>" + age("animal"));
        Applications.write(folder.resolve("titled.foil"), "<%@ param String pet %>" + age("pet"));
        Applications.write(
                folder.resolve("page.foil"),
                "<%@ use row %><%@ use card %><%@ use titled %>" + PET + "pet %>"
                        + "<%@ param List<dev.foil.spring.ComponentFormsTest.Pet> others %>"
                        + "<%= row(others.get(0)) %> <%= row(pet) %> <%= card(pet) %> <%= titled(\"Rex\") %>");

        Applications.mvc()
                .withUserConfiguration(Pets.class)
                .withPropertyValues("foil.folders=" + folder)
                .run(application -> {
                    MockMvc mvc = Applications.mockMvc(application);
                    for (String age : List.of("-1", "old")) {
                        mvc.perform(post("/pets").param("age", age))
                                .andExpect(content()
                                        .string("[5 false][5 false] [? true][? true] [? true] [? true]"
                                                .replace("?", age)));
                    }
                });
    }

    @Test
    void formsWithSimilarNamesStayApart() throws IOException {
        Applications.write(folder.resolve("page.foil"), age("pet") + age("pet2") + age("pet") + age("vet"));
        Map<String, Pet> forms = Map.of("pet", new Pet(1), "pet2", new Pet(2), "vet", new Pet(3));

        Applications.plain()
                .withPropertyValues("foil.folders=" + folder)
                .run(application -> assertThat(application.getBean(Engine.class).render("page", forms))
                        .isEqualTo("[1 false][2 false][1 false][3 false]"));
    }

    @Test
    void anAspectMayWrapEveryControllerAdvice() throws IOException {
        Applications.write(folder.resolve("page.foil"), age("pet"));
        var aspect = new BeanNameAutoProxyCreator();
        aspect.setBeanNames("foilFormBinders");
        aspect.setProxyTargetClass(true);

        Applications.mvc()
                .withUserConfiguration(Pets.class)
                .withBean(BeanNameAutoProxyCreator.class, () -> aspect)
                .withPropertyValues("foil.folders=" + folder)
                .run(application -> Applications.mockMvc(application)
                        .perform(post("/pets").param("age", "old"))
                        .andExpect(content().string("[old true]")));
    }

    private static String age(String form) {
        return "[<%= field(\"?.age\").value() %> <%= field(\"?.age\").hasErrors() %>]".replace("?", form);
    }
}
