package dev.foil.spring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.foil.Foil;
import jakarta.servlet.DispatcherType;
import jakarta.servlet.ServletOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.springframework.mock.web.DelegatingServletOutputStream;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;

/** The resolver without an application, in the situations that a server does not produce on demand. */
class FoilViewResolverTest {
    private final FoilViewResolver resolver =
            new FoilViewResolver(Foil.builder().folder("classpath:/templates").build());
    private final MockHttpServletRequest request = new MockHttpServletRequest();

    @Test
    void aVisitorWhoHasGoneIsNoFaultOfTheTemplate() {
        var gone = new IOException("Broken pipe");
        var response = new MockHttpServletResponse() {
            @Override
            public ServletOutputStream getOutputStream() {
                return new DelegatingServletOutputStream(new OutputStream() {
                    @Override
                    public void write(int b) throws IOException {
                        throw gone;
                    }
                });
            }
        };
        resolver.setShowFaults(true);
        assertThatThrownBy(() -> render(response)).isSameAs(gone);
    }

    @Test
    void anIncludeLeavesTheWriterToThePageAroundIt() throws Exception {
        var response = new MockHttpServletResponse();
        response.setOutputStreamAccessAllowed(false);
        request.setDispatcherType(DispatcherType.INCLUDE);
        render(response);
        assertThat(response.getContentAsString()).isEqualTo("<p>Hello Zoë</p>");
        assertThat(response.isCommitted()).isFalse();
    }

    @Test
    void aSecondFolderWithTheSameAutomaticIdIsNoSection() throws Exception {
        var engine = Foil.builder()
                .folder("classpath:/themes/a")
                .folder("src/test/resources/themes/a")
                .build();
        var response = new MockHttpServletResponse();
        new FoilViewResolver(engine)
                .resolveViewName("themes.a#2::which", Locale.ROOT)
                .render(null, request, response);
        assertThat(response.getContentAsString()).isEqualTo("a");
    }

    private void render(MockHttpServletResponse response) throws Exception {
        resolver.resolveViewName("hello", Locale.ROOT).render(Map.of("name", "Zoë"), request, response);
    }
}
