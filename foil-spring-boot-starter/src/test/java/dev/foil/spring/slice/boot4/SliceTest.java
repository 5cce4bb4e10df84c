package dev.foil.spring.slice.boot4;

import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;
import static org.springframework.test.web.servlet.result.MockMvcResultMatchers.content;

import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.webmvc.test.autoconfigure.AutoConfigureMockMvc;
import org.springframework.boot.webmvc.test.autoconfigure.WebMvcTest;
import org.springframework.test.web.servlet.MockMvc;

@WebMvcTest
@AutoConfigureMockMvc(addFilters = false)
class SliceTest {
    @Test
    void findsViewsAndContextsWithoutAnImport(@Autowired MockMvc mvc) throws Exception {
        mvc.perform(get("/hello")).andExpect(content().string("<p>Hello Ada</p>"));
    }
}
