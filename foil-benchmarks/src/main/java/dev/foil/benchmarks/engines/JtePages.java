package dev.foil.benchmarks.engines;

import dev.foil.benchmarks.workload.Workload;
import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.Utf8ByteOutput;
import java.util.Map;

/** jte in HTML mode. The build precompiles its templates with binary static content. */
final class JtePages {
    private JtePages() {}

    static Page prepare(Workload workload) {
        TemplateEngine engine =
                TemplateEngine.createPrecompiled(null, ContentType.Html, null, "gg.jte.generated.binary");
        String template = workload.template() + ".jte";
        Map<String, Object> variables = workload.variables();
        if (variables.size() > 1) {
            return sink -> {
                var output = new Utf8ByteOutput();
                engine.render(template, variables, output);
                output.writeTo(sink);
            };
        }
        // A single parameter needs no map.
        Object page = workload.page();
        return sink -> {
            var output = new Utf8ByteOutput();
            engine.render(template, page, output);
            output.writeTo(sink);
        };
    }
}
