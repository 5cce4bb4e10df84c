package dev.foil.escaping;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jsoup.Jsoup;
import org.jsoup.nodes.DataNode;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/** The structure of a page as jsoup parses it: its elements, attribute names and comments, without any text. */
public final class Shape {
    private Shape() {}

    public static List<String> of(String html) {
        List<String> shape = new ArrayList<>();
        Jsoup.parse(html).traverse((node, depth) -> {
            if (node instanceof Element element) {
                shape.add(depth
                        + element.tagName()
                        + element.attributes().asList().stream()
                                .map(Map.Entry::getKey)
                                .toList());
            } else if (!(node instanceof TextNode || node instanceof DataNode)) {
                shape.add("comment");
            }
        });
        return shape;
    }
}
