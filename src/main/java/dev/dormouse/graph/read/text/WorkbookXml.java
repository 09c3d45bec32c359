package dev.dormouse.graph.read.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.regex.Pattern;
import org.apache.commons.lang3.Strings;

/** Rewrites what the library for workbooks would misread. */
final class WorkbookXml {
  /** The value that a formula gets if it has none. The library would show it as an empty text. */
  static final String UNCOMPUTED = "#NO-STORED-VALUE#";

  private static final int CHUNK = 1 << 16;
  private static final Pattern DATE_AS_TEXT =
      Pattern.compile("(<(?:\\w+:)?c\\b[^<>]*) t=[\"']d[\"']");
  private static final Pattern BARE_FORMULA =
      Pattern.compile(
          "<((?:\\w+:)?)c\\b(?![^<>]* t=.str.)[^<>]*?( r=.\\w+.)[^<>]*>\\s*"
              + "<\\1f\\b[^<>]*>(?:[^<]*</\\1f>)?\\s*(?:<\\1v\\s*/>|<\\1v></\\1v>)?\\s*</\\1c>");

  private WorkbookXml() {}

  /** Copies one part of a workbook, in chunks that end where a cell does. */
  static void copy(InputStream part, OutputStream out) throws IOException {
    for (byte[] chunk = part.readNBytes(CHUNK); chunk.length > 0; chunk = part.readNBytes(CHUNK)) {
      StringBuilder xml = new StringBuilder(new String(chunk, ISO_8859_1));
      for (int next; xml.length() < 2 * CHUNK && !endsACell(xml) && (next = part.read()) >= 0; ) {
        xml.append((char) next);
      }
      String mended = DATE_AS_TEXT.matcher(xml).replaceAll("$1 t='str'");
      mended =
          BARE_FORMULA
              .matcher(mended)
              .replaceAll("<$1c$2 t='str'><$1v>" + UNCOMPUTED + "</$1v></$1c>");
      out.write(mended.replace(" date1904=\"1\"", " date1904='true'").getBytes(ISO_8859_1));
    }
  }

  private static boolean endsACell(CharSequence xml) {
    return Strings.CS.endsWithAny(xml, "</c>", ":c>");
  }
}
