package dev.dormouse.graph.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.dormouse.graph.LoadedGraph;
import dev.dormouse.graph.Shape;
import dev.dormouse.graph.read.Writings.Written;
import java.io.IOException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A sheet is read as its CSV would be, and what only a workbook has is named. */
class WorkbookTest {
  private static final String SHEET = "<worksheet><sheetData>%s</sheetData></worksheet>";
  private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

  /**
   * The style 1 is a date that Excel has built in, 2 one of the user's own, and 3 a length in days.
   */
  private static final String STYLES =
      """
      <styleSheet><numFmts><numFmt numFmtId='164' formatCode='dd.mm.yyyy hh:mm'/>
      <numFmt numFmtId='165' formatCode='0" days"'/></numFmts>
      <cellXfs><xf numFmtId='0'/><xf numFmtId='14'/><xf numFmtId='164'/><xf numFmtId='165'/></cellXfs></styleSheet>""";

  /** The parts of a workbook with the sheets May and June, of which June has some state. */
  private static Map<String, String> parts(String may, String june, String state) {
    Map<String, String> parts = new LinkedHashMap<>();
    parts.put(
        "[Content_Types].xml",
        ("<Types><Override PartName='/xl/workbook.xml' ContentType='%1$ssheet.main+xml'/><Override"
                + " PartName='/xl/styles.xml' ContentType='%1$sstyles+xml'/></Types>")
            .formatted(TYPE));
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships'>"
            + "<sheets><sheet name='May' sheetId='1' r:id='a'/><sheet name='June' sheetId='2' state='"
            + state
            + "' r:id='b'/></sheets></workbook>");
    parts.put(
        "xl/_rels/workbook.xml.rels",
        "<Relationships><Relationship Id='a' Target='worksheets/a.xml'/><Relationship"
            + " Id='b' Target='worksheets/b.xml'/></Relationships>");
    parts.put("xl/styles.xml", STYLES);
    parts.put("xl/worksheets/a.xml", SHEET.formatted(may));
    parts.put("xl/worksheets/b.xml", SHEET.formatted(june));
    return parts;
  }

  /**
   * Rows of cells between commas. A cell is a number, a text, or the rest of its XML after an @.
   */
  private static String rows(String... rows) {
    StringBuilder xml = new StringBuilder();
    for (int row = 1; row <= rows.length; row++) {
      xml.append("<row r='" + row + "'>");
      String[] cells = rows[row - 1].split(",", -1);
      for (int column = 0; column < cells.length; column++) {
        xml.append(cell((char) ('A' + column) + "" + row, cells[column]));
      }
      xml.append("</row>");
    }
    return xml.toString();
  }

  private static String cell(String address, String text) {
    String rest =
        text.startsWith("@")
            ? text.substring(1)
            : text.matches("[\\d.]+")
                ? "><v>" + text + "</v>"
                : "t='inlineStr'><is><t>" + text + "</t></is>";
    return text.isEmpty() ? "" : "<c r='" + address + "' " + rest + "</c>";
  }

  private static LoadedGraph read(Map<String, String> parts, Map<String, String> flags)
      throws IOException {
    Map<String, byte[]> members = new LinkedHashMap<>();
    parts.forEach((name, text) -> members.put(name, text.getBytes(UTF_8)));
    return new Written("a.xlsx", Writings.zip(members), flags, Shape.parse("")).read();
  }

  private static LoadedGraph read(String... rows) throws IOException {
    return read(parts(rows(rows), "", "visible"), Map.of());
  }

  private static void check(LoadedGraph read, String shape) {
    assertThat(Shape.of(read.graph())).isEqualTo(Shape.parse(shape));
    assertThat(read.doubts()).isEmpty();
  }

  @Test
  void ofSeveralSheetsEachIsOfferedButAHiddenOneIsPassedOver() throws IOException {
    Map<String, String> both = parts(rows("1.0,2"), rows("5,6"), "visible");
    assertThatThrownBy(() -> read(both, Map.of()))
        .hasMessageContainingAll("Try: --member May", "Try: --member June");
    Map<String, String> hidden = parts(rows("1.0,2"), rows("5,6"), "hidden");
    check(read(hidden, Map.of()), "1~2");
    check(read(hidden, Map.of("member", "June")), "5~6");
  }

  @Test
  void aSheetIsNoTextToTryAPatternOn() {
    assertThatThrownBy(() -> read("from", "ash", "elm", "fir"))
        .message()
        .contains("line 1")
        .doesNotContain("--pattern");
  }

  @Test
  void aWorkbookWithNoStylesIsRead() throws IOException {
    Map<String, String> parts = parts(rows("1,2"), "", "visible");
    parts.remove("xl/styles.xml");
    check(read(parts, Map.of()), "1~2");
  }

  @Test
  void emptyColumnsArePassedOverButKeepTheirNumbers() throws IOException {
    check(read("", ",,0,1,0", ",,1,0,1", ",,0,1,0"), "1~2/2~3");
    check(
        read(parts(rows(",7,1,2", ",7,2,3"), "", "visible"), Map.of("columns", "3,4")), "1~2/2~3");
  }

  @Test
  void aCommentRowIsAComment() throws IOException {
    check(read("# made in May", "1,2", "#2,9", "% checked,twice", "2,3"), "1~2/2~3");
    check(read("#java,#jvm", "#jvm,#gc"), "#java~#jvm/#jvm~#gc");
  }

  @Test
  void aDateIsNoEndButANumberWithAUnitIs() throws IOException {
    check(read("@s='2'><v>45717.5</v>,1,2", "@s='1'><v>45718</v>,2,3"), "1~2/2~3");
    check(read("@s='3'><v>1</v>,2", "@s='3'><v>2</v>,3"), "1~2/2~3");
  }

  @Test
  void errorsAndFormulasWithNoValueAreNamed() throws IOException {
    assertThat(read("from,to", "1,2", "@t='e'><f>X()</f><v>#REF!</v>,3").doubts())
        .singleElement()
        .asString()
        .startsWith("A3 holds the error #REF!");
    assertThat(read("from,to", "1,2", "@><f>A2+1</f><v></v>,@><f>B2+1</f>").doubts())
        .singleElement()
        .asString()
        .startsWith("A3 holds a formula with no stored value, B3 holds a formula");
    assertThatThrownBy(() -> read("from,to", "1,2", "2,@><f>B2+1</f>"))
        .hasMessageContaining("B3 holds a formula with no stored value")
        .message()
        .doesNotContain("Try:");
    check(read("from,to", "1,@><f>A2+1</f><v>2</v>,@t='str'><f>T(1)</f><v></v>"), "1~2");
  }

  @Test
  void escapesAreTheirCharactersAndDatesMayBeTextsOrCountFrom1904() throws IOException {
    check(
        read("from,to", "ash,elm_x000D_", "elm,f_x005F_x0031_", "elm,_x0061_sh"),
        "ash~elm/elm~f_x0031_");
    check(read("from,to,seen", "ash,elm,@t='d'><v>2025-05-06T07:00:00</v>"), "ash~elm");
    Map<String, String> mac =
        parts(rows("from,to", "@s='1'><v>0</v>,@s='1'><v>366</v>"), "", "visible");
    mac.computeIfPresent(
        "xl/workbook.xml",
        (name, xml) -> xml.replace("<sheets>", "<workbookPr date1904=\"1\"/><sheets>"));
    check(read(mac, Map.of()), "1904-01-01~1905-01-01");
  }

  @Test
  void aFormulaWithNoValueIsFoundWhereverItLiesInALongSheet() throws IOException {
    String[] rows =
        IntStream.range(0, 4000)
            .mapToObj(row -> row + "," + (row + 1) + ",@><f>A1</f>")
            .toArray(String[]::new);
    assertThat(read(rows).doubts()).singleElement().asString().contains("4000 such cells");
  }

  @Test
  void aKindThatIsNotReadIsNamedAndNotCalledDamaged() {
    Map<String, String> strict = parts(rows("1,2"), "", "visible");
    strict.put(
        "xl/workbook.xml",
        "<workbook xmlns='http://purl.oclc.org/ooxml/spreadsheetml/main' conformance='strict'/>");
    assertThatThrownBy(() -> read(strict, Map.of())).hasMessageContaining("strict kind of OOXML");
    byte[] old = HexFormat.of().parseHex("d0cf11e0a1b11ae10000");
    assertThatThrownBy(new Written("a", old, Map.of(), Shape.parse(""))::read)
        .hasMessageContaining("such as .xls");
    assertThatThrownBy(() -> read(parts("<row", "", "visible"), Map.of()))
        .hasMessageContaining("workbook is damaged");
  }

  @Tag("thorough")
  @Test
  void theLimitOnUnpackedDataHolds() {
    assertThatThrownBy(() -> read(parts(" ".repeat(270 << 20), "", "visible"), Map.of()))
        .hasMessageContaining("unpacks to more than the limit");
  }
}
