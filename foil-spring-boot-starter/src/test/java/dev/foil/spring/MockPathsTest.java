package dev.foil.spring;

import static org.assertj.core.api.Assertions.assertThat;

import dev.foil.internal.spring.request.RequestPaths;
import java.net.URI;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockServletContext;
import org.springframework.test.web.servlet.request.MockMvcRequestBuilders;

/** MockMvc fills in path info its own way. A user's test must still see the path that a server would give. */
class MockPathsTest {
    @ParameterizedTest
    @CsvSource({"/%C3%BCber, /über", "/a;x=1/b, /a/b", "/a%20b, /a b"})
    void pathIsDecodedAsAServerDoes(String uri, String path) {
        MockHttpServletRequest request =
                MockMvcRequestBuilders.get(URI.create(uri)).buildRequest(new MockServletContext());

        assertThat(RequestPaths.visited(request)).isEqualTo(path);
    }
}
