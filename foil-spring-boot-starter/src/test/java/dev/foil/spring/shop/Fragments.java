package dev.foil.spring.shop;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.springframework.stereotype.Controller;
import org.springframework.ui.Model;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.context.request.RequestAttributes;
import org.springframework.web.context.request.RequestContextHolder;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.method.annotation.SseEmitter;

@Controller
class Fragments {
    @GetMapping({"/fragments", "/secure/fragments"})
    List<ModelAndView> fragments(@RequestParam List<String> views, Model model) {
        model.addAttribute("name", "Zoë");
        return views.stream().map(ModelAndView::new).toList();
    }

    @GetMapping({"/events", "/secure/events"})
    SseEmitter events(@RequestParam List<String> views, @RequestParam String name) {
        SseEmitter emitter = new SseEmitter();
        Runnable sending = () -> {
            try {
                for (String view : views) {
                    send(emitter, new ModelAndView(view, Map.of("name", name)));
                }
                emitter.complete();
            } catch (IOException | RuntimeException e) {
                emitter.completeWithError(e);
            }
        };
        // Spring queues what is sent before the request's thread is done, and would render it on that thread instead.
        RequestContextHolder.currentRequestAttributes()
                .registerDestructionCallback(
                        "events", () -> CompletableFuture.runAsync(sending), RequestAttributes.SCOPE_REQUEST);
        return emitter;
    }

    private static void send(SseEmitter emitter, ModelAndView view) throws IOException {
        try {
            emitter.send(view);
        } catch (RuntimeException e) {
            for (Throwable cause = e; cause != null; cause = cause.getCause()) {
                emitter.send(String.valueOf(cause.getMessage()));
            }
        }
    }
}
