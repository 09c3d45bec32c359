package dev.dormouse.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.util.List;

/** Puts a page's markup, style, scripts and data, and D3, into one file that needs no network. */
public final class HtmlPage {
  private static final String D3 = "/META-INF/resources/webjars/d3/7.9.0/";

  private HtmlPage() {}

  /** The data is the only part that comes from a user, and the scripts set it only as text. */
  public static void write(String page, List<String> scripts, JsonNode data, Writer out)
      throws IOException {
    out.write(
        """
        <!DOCTYPE html>
        <html lang="en">
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" \
        content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:">
        <link rel="icon" href="data:,">
        """);
    out.write("<style>\n" + resource("page.css") + "</style>\n" + resource(page + ".html"));
    out.write(
        "<script type=\"application/json\" id=\"data\">"
            + data.toString().replace("<", "\\u003c")
            + "</script>\n");
    out.write(
        "<script>\n/* D3\n"
            + resource(D3 + "LICENSE")
            + "*/\n"
            + resource(D3 + "dist/d3.min.js")
            + "</script>\n");
    for (String script : scripts) {
      out.write("<script>\n" + resource(script + ".js") + "</script>\n");
    }
    out.write("</html>\n");
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = requireNonNull(HtmlPage.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    }
  }
}
