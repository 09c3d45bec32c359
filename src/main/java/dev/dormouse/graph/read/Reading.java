package dev.dormouse.graph.read;

import dev.dormouse.graph.InputException;
import dev.dormouse.graph.read.draft.Draft;
import dev.dormouse.graph.read.draft.Format;
import dev.dormouse.graph.read.draft.ReadOptions;
import dev.dormouse.graph.read.format.AdjacencyListReader;
import dev.dormouse.graph.read.format.ArrowsReader;
import dev.dormouse.graph.read.format.DimacsReader;
import dev.dormouse.graph.read.format.DotReader;
import dev.dormouse.graph.read.format.GmlReader;
import dev.dormouse.graph.read.format.Graph6Reader;
import dev.dormouse.graph.read.format.JsonReader;
import dev.dormouse.graph.read.format.MatrixMarketReader;
import dev.dormouse.graph.read.format.MetisReader;
import dev.dormouse.graph.read.format.PajekReader;
import dev.dormouse.graph.read.format.PatternReader;
import dev.dormouse.graph.read.format.SifReader;
import dev.dormouse.graph.read.format.SinalgoReader;
import dev.dormouse.graph.read.format.Sniffer;
import dev.dormouse.graph.read.format.TossimReader;
import dev.dormouse.graph.read.format.TsplibReader;
import dev.dormouse.graph.read.format.XmlReader;
import dev.dormouse.graph.read.table.TableReader;
import dev.dormouse.graph.read.text.Characters;
import dev.dormouse.graph.read.text.Flags;
import dev.dormouse.graph.read.text.LineRange;
import dev.dormouse.graph.read.text.Malformed;
import dev.dormouse.graph.read.text.Rows;
import dev.dormouse.graph.read.text.SheetText;
import dev.dormouse.graph.read.text.TextInput;
import dev.dormouse.graph.read.text.Words;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.Optional;
import org.apache.commons.io.function.IOSupplier;

/**
 * Reads the text of one file, or of one member or sheet of it, with the reader for its format.
 *
 * @param source what the user calls the whole file
 * @param name the name of the file or of the member, which hints at the format
 * @param picking the flag that picks this member, if it is one and the user has not given that flag
 * @param sheet the sheet, if it is one
 */
record Reading(String source, String name, Flags picking, Optional<SheetText> sheet) {
  /**
   * A text gave no graph. Advice takes time, so it is worked out only for a refusal that is shown.
   */
  static final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient IOSupplier<String> advice;

    private Refusal(InputException error, IOSupplier<String> advice) {
      super(error.getMessage(), error.getCause());
      this.advice = advice;
    }

    /** The error that a user sees. */
    InputException withAdvice() {
      return new InputException(getMessage() + advice.asSupplier().get(), getCause());
    }
  }

  Parsed read(IOSupplier<InputStream> content, ReadOptions options) throws IOException {
    Draft draft = new Draft(options);
    Optional<String> badCells = sheet.flatMap(SheetText::badCells);
    draft.clues.badCells = badCells;
    sheet.ifPresent(cells -> cells.notes().forEach(draft::note));
    TextInput text;
    try {
      text = new TextInput(content.get(), options.encoding(), options.lines(), draft::note);
    } catch (Malformed | InputException e) {
      throw new Refusal(named(e, name, options.lines()), () -> "");
    }
    try {
      fill(draft, text);
      return Parsed.of(draft, this, text);
    } catch (Malformed | InputException e) {

      String cells = badCells.map(words -> "\nIn this sheet, " + words + ".").orElse("");
      throw new Refusal(
          named(e, name, options.lines()), () -> cells + new Advice(this, text, draft).after(e));
    }
  }

  /** The error for a fault in some lines of a file. */
  static InputException named(RuntimeException fault, String name, LineRange lines) {
    return fault instanceof Malformed atALine
        ? atALine.in(name, lines)
        : new InputException(
            name + ": " + fault.getMessage(), Objects.requireNonNullElse(fault.getCause(), fault));
  }

  private void fill(Draft draft, TextInput text) throws IOException {
    ReadOptions options = draft.options;
    draft.format =
        options.pattern().isPresent()
            ? Format.EDGELIST
            : options.format().orElseGet(() -> Sniffer.sniff(text, name, options));

    if (draft.format.needsGuesses() && draft.format != Format.JSON) {
      String head = text.head();
      head.lines()
          .takeWhile(line -> line.isBlank() || Rows.isComment(line.charAt(0)))
          .forEach(draft.clues.counts::findIn);
      draft.clues.isQuoted = id -> head.contains('"' + id + '"');
    }
    switch (draft.format) {
      case EDGELIST, CSV, TSV, POSITIONS, MATRIX, K7 -> {
        if (options.pattern().isPresent()) {
          PatternReader.read(text, options.pattern().get(), draft);
        } else {
          TableReader.read(text, draft);
        }
      }
      case DIMACS, DIMACS_SP, PACE -> DimacsReader.read(new Words(text), draft);
      case METIS -> MetisReader.read(new Words(text), draft);
      case MTX -> MatrixMarketReader.read(new Words(text), draft);
      case PAJEK -> PajekReader.read(new Words(text), draft);
      case GRAPH6, SPARSE6 -> Graph6Reader.read(new Words(text), draft);
      case GRAPHML, GEXF, COOJA -> XmlReader.read(text, draft);
      case GML -> GmlReader.read(new Characters(text), draft);
      case DOT -> DotReader.read(new Characters(text), draft);
      case JSON -> JsonReader.read(text, draft);
      case ADJLIST -> AdjacencyListReader.read(text, draft);
      case SIF -> SifReader.read(text, draft);
      case ARROWS -> ArrowsReader.read(text, draft);
      case TOSSIM -> TossimReader.read(new Words(text), draft);
      case SINALGO -> SinalgoReader.read(new Words(text), draft);
      case TSPLIB -> TsplibReader.read(new Words(text), draft);
    }
  }
}
