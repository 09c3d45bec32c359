package dev.dormouse.graph.read.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.dormouse.graph.InputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A file as clean text, for every format: decoded, with each line ending as one {@code \n}, and
 * with no byte-order mark. Binary data is refused.
 */
public final class TextInput extends Reader {
  /** How much text the guesses about a file may look at. */
  public static final int HEAD_CHARS = 1 << 19;

  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final Pattern DECLARED =
      Pattern.compile("\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([A-Za-z][\\w.:-]*)");
  private static final char END_OF_DOS_FILE = 0x1a;

  private final InputStream in;
  private final LineRange lines;
  private final Consumer<String> notes;
  private final ByteBuffer bytes = ByteBuffer.allocate(1 << 16).flip();
  private final CharBuffer chars = CharBuffer.allocate(1 << 16).flip();
  private final String head;
  private CharsetDecoder decoder;
  private int headTaken;
  private boolean onlyAsciiSoFar;
  private boolean afterReturn;
  private boolean ended;
  private long line = 1;

  public TextInput(InputStream in, Optional<Charset> given, LineRange lines, Consumer<String> notes)
      throws IOException {
    this.lines = lines;
    this.in = in;
    this.notes = notes;
    refill();
    Optional<Charset> known = given.or(this::marked);
    known
        .filter(charset -> !charset.equals(UTF_8))
        .ifPresent(charset -> notes.accept("read as " + charset));
    decoder = known.orElse(UTF_8).newDecoder();
    onlyAsciiSoFar = known.isEmpty();
    StringBuilder start = new StringBuilder();
    while (start.length() < HEAD_CHARS && decodeMore()) {
      start.append(chars.array(), 0, chars.limit());
      chars.position(chars.limit());
    }
    head = start.toString();
    if (head.isBlank() && headIsAll() && !lines.equals(LineRange.ALL)) {
      throw new InputException(
          "There is nothing in the lines that --lines names. The file ends in line " + line + ".");
    }
  }

  /** A text that has been decoded already. */
  public static TextInput of(String text) throws IOException {
    return new TextInput(
        new ByteArrayInputStream(text.getBytes(UTF_8)),
        Optional.of(UTF_8),
        LineRange.ALL,
        note -> {});
  }

  /**
   * The encoding that a byte-order mark, a pattern of zero bytes or an XML declaration gives away.
   */
  private Optional<Charset> marked() {
    String start =
        new String(bytes.array(), 0, Math.min(200, bytes.limit()), StandardCharsets.ISO_8859_1);
    Matcher declared = DECLARED.matcher(start);
    String name = "";
    if (start.startsWith("\u00ff\u00fe\0\0") || start.startsWith("\0\0\u00fe\u00ff")) {
      name = "UTF-32";
    } else if (start.startsWith("\u00ff\u00fe") || start.matches("(?s)([^\0]\0){3}.*")) {
      name = "UTF-16LE";
    } else if (start.startsWith("\u00fe\u00ff") || start.matches("(?s)(\0[^\0]){3}.*")) {
      name = "UTF-16BE";
    } else if (declared.lookingAt() && !declared.group(1).matches("(?i)utf.*|.*ascii")) {
      name = declared.group(1);
      if (!Charset.isSupported(name)) {
        throw new Malformed(1, "the encoding " + name + " is unknown; give --encoding");
      }
    }
    return name.isEmpty() ? Optional.empty() : Optional.of(Charset.forName(name));
  }

  /** The start of the text, in whole lines if it has any. Looking at it does not use it up. */
  public String head() {
    return headIsAll() || head.indexOf('\n') < 0
        ? head
        : head.substring(0, head.lastIndexOf('\n') + 1);
  }

  public boolean headIsAll() {
    return head.length() < HEAD_CHARS;
  }

  /** The line that decoding has reached. */
  public long line() {
    return line - lines.first() + 1;
  }

  @Override
  public int read(char[] into, int from, int length) throws IOException {
    if (headTaken < head.length()) {
      int count = Math.min(length, head.length() - headTaken);
      head.getChars(headTaken, headTaken + count, into, from);
      headTaken += count;
      return count;
    }
    while (!chars.hasRemaining()) {
      if (!decodeMore()) {
        return -1;
      }
    }
    int count = Math.min(length, chars.remaining());
    chars.get(into, from, count);
    return count;
  }

  private void refill() throws IOException {
    bytes.compact();
    int count = in.readNBytes(bytes.array(), bytes.position(), bytes.remaining());
    ended = count < bytes.remaining();
    bytes.position(bytes.position() + count).flip();
  }

  private boolean decodeMore() throws IOException {
    if (!ended) {
      refill();
    } else if (!bytes.hasRemaining()) {
      return false;
    }
    int before = bytes.remaining();
    CoderResult result = decoder.decode(bytes, chars.clear(), ended);
    onlyAsciiSoFar &= before - bytes.remaining() == chars.position();
    clean(chars.flip().array());
    if (result.isError() && onlyAsciiSoFar && looksWestern()) {
      onlyAsciiSoFar = false;
      decoder = WINDOWS.newDecoder();
      notes.accept("not UTF-8, so read as " + WINDOWS + "; --encoding overrules");
    } else if (result.isError()) {
      throw new Malformed(
          line(),
          "this is binary data, or text that is not "
              + decoder.charset()
              + "; if it is text, give --encoding");
    }
    return true;
  }

  /** Western text has no long runs of high bytes, and none that happen to be sound UTF-8. */
  private boolean looksWestern() {
    return !Pattern.compile("[\\x80-\\xff]{4}")
            .matcher(StandardCharsets.ISO_8859_1.decode(bytes.duplicate()))
            .find()
        && UTF_8.decode(bytes.duplicate()).chars().allMatch(next -> next < 0x80 || next == 0xfffd);
  }

  private void clean(char[] text) {
    int kept = 0;
    for (int i = 0, length = chars.limit(); i < length; i++) {
      char next = text[i];
      boolean secondHalfOfBreak = afterReturn && next == '\n';
      afterReturn = next == '\r';
      if (next >= ' ' ? next != '\uFEFF' : next == '\t' || next == '\f') {
        text[kept] = next;
        kept += lines.contains(line) ? 1 : 0;
      } else if (afterReturn || (next == '\n' && !secondHalfOfBreak)) {
        text[kept] = '\n';
        kept += lines.contains(line++) ? 1 : 0;
      } else if (next < ' ' && next != '\n' && next != END_OF_DOS_FILE) {
        throw new Malformed(
            line(), "this is binary data, not text (it has the control code " + (int) next + ")");
      }
    }
    chars.limit(kept);
  }

  /** The stream stays its opener's. */
  @Override
  public void close() {}
}
