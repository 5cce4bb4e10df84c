package dev.foil.escaping;

import static org.assertj.core.api.Assertions.assertThat;

import dev.foil.testing.Warnings;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Everyday markup compiles, and a harmless word passes through it unchanged and without a warning. */
class OrdinaryPagesTest {
    @TempDir
    Path folder;

    @RegisterExtension
    final Warnings warnings = new Warnings();

    @ParameterizedTest
    @ValueSource(strings = {"""
        <!doctype html><html lang="§" data-bs-theme=dark><head><meta charset=utf-8><title>§ &middot; Shop</title>
        <meta name="viewport" content="width=device-width, initial-scale=1"><meta content="§, §" name="keywords">
        <link rel="stylesheet" href="/css/§.css?v=§" integrity="sha384-a/b+c=" crossorigin>
        <style>@media (400px <= width) { .a-§ > b::after { content: "\\201C"; color: var(--§) } }</style></head>
        <button class="btn btn-§" data-bs-toggle="collapse" data-bs-target="#row-§" aria-controls="row-§">1 < 2</button>
        <div class="progress-bar" style="width: §%; background: url(/img/§.png)"></div><a href="#§">§</a>
        <a href="javascript:void(0)" onclick="return confirm('Delete §?')">x</a><select><option selected>§</select>
        """, """
        <input hx-get="/search?in=§" hx-trigger="keyup[key=='§'] changed delay:300ms, §" hx-target="#§"
               hx-vals='{"id": "§"}' hx-headers='{"X-Token": "§"}' hx-on::after-request="log('§')" hx-confirm="§?">
        <div x-data="{ open: false, /* it's shut */ name: '§', get half() { return this.n / 2 } }" x-cloak
             @keydown.escape.window="open = a < b && '§'" :class="{ 'is-§': open }" x-transition:enter="fade §">
        <template x-for="(item, i) in items['§']" :key="i"><b x-text="`${i}: §`"></b></template></div>
        """, """
        <html xmlns:v="urn:schemas-microsoft-com:vml"><!--[if gte mso 9]><xml><o:AllowPNG/></xml><![endif]-->
        <!--[if mso]><style>td { color: § }</style><v:roundrect href="§"><center>§</center><![endif]-->
        <!--[if !mso]><!--><a href="https://a.example/§">§</a><!--<![endif]--><![if !IE]>§<![endif]>
        <td background="§" bgcolor=#ffffff style="font-family: 'Segoe UI', §; mso-line-height-rule: exactly">
        """, """
        <svg viewBox="0 0 § §"><title>§</title><desc>§</desc><style><![CDATA[ a > b { fill: § } ]]></style>
        <use xlink:href="#icon-§"/><path d="M0 0L§ §" fill="url(#§)"><animate attributeName="d" values="0;§"/></path>
        <foreignObject><p>§<textarea><b></textarea></p></foreignObject></svg><math><mi>§</mi></math>
        <script>for (let i = 0; i<n; i++) { html += '<li class="§">' + a[i].replace(/['"<]/g, '') + '</li>' }</script>
        """, """
        <script type="application/ld+json">{"@context": "https://schema.org", "name": "§", "url": "https://a.example/§"}</script>
        <script>(function(w,d,l){w[l]=w[l]||[];var s=d.createElement('script');s.src='//a.example/t.js?id=§'})(window,document,'§')
        //<![CDATA[
        document.write('<script src="/§.js"><\\/script>') // don't
        //]]></script><noscript><iframe src="https://a.example/t?id=§"></iframe><img src="/§.gif"></noscript>
        <script type="text/x-handlebars-template"><p>Don't {{name}} §</p></script>
        """, """
        <?xml version="1.0" encoding="§"?><rss><channel><title>§</title><link>§</link><atom:link href="§"/>
        <description><![CDATA[§]]></description></channel></rss>
        """})
    void passesUnchanged(String template) {
        assertThat(new Pages(folder).render(template, "word")).isEqualTo(template.replace("§", "word"));
        assertThat(warnings.messages()).isEmpty();
    }

    @Test
    void wrappersMaySpanPartials() {
        Pages pages = new Pages(folder);
        pages.save("open", "<div><svg><g id=\"§\">");
        pages.save("close", "</g></svg></div>");

        assertThat(pages.render("<%= insert(\"open\") %>§<%= insert(\"close\") %>", "&"))
                .isEqualTo("<div><svg><g id=\"&amp;\">&amp;</g></svg></div>");
    }
}
