package dev.foil.spring.slice.boot3;

import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.content;

import dev.foil.spring.slice.Owner;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.test.autoconfigure.web.servlet.AutoConfigureMockMvc;
import org.springframework.boot.test.autoconfigure.web.servlet.WebMvcTest;
import org.springframework.context.annotation.Import;
import org.springframework.test.web.servlet.MockMvc;

@WebMvcTest
@AutoConfigureMockMvc(addFilters = false)
@Import(Owner.class)
class SliceTest {
    @Test
    void findsViewsWithoutAnImportAndContextsWithOne(@Autowired MockMvc mvc) throws Exception {
        mvc.perform(get("/hello")).andExpect(content().string("<p>Hello Ada</p>"));
    }
}
