package dev.dormouse.graph.read.text;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.ArchiveEntry;
import org.apache.commons.compress.archivers.ArchiveInputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.commons.io.function.IOBiConsumer;
import org.apache.commons.io.function.IOSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The files of a zip or tar archive, one after another, in one pass and with nothing put on disk.
 */
public final class Archive {
  private static final int MOST_MEMBERS = 100_000;

  private Archive() {}

  /** Whether some content is an archive. */
  public static boolean isOne(BufferedInputStream content) throws IOException {
    String start = Unpacker.start(content);
    return isZip(start) || (start.startsWith("ustar", 257) && start.contains("\0"));
  }

  private static boolean isZip(String start) {
    return start.startsWith("PK\3\4") || start.startsWith("PK\5\6");
  }

  /** Hands over the path and the content of each regular file. Returns their sizes by path. */
  public static Map<String, Long> forEach(
      Unpacker unpacker,
      BufferedInputStream content,
      IOBiConsumer<String, IOSupplier<InputStream>> visitor)
      throws IOException {
    boolean zip = isZip(Unpacker.start(content));
    String kind = zip ? "zip archive's" : "tar archive's";
    ArchiveInputStream<?> archive =
        zip
            ? new ZipArchiveInputStream(content, "UTF-8", true, true)
            : new TarArchiveInputStream(content, "UTF-8");
    Map<String, Long> sizes = new LinkedHashMap<>();
    ArchiveEntry entry = next(archive, kind);
    for (int count = 1; entry != null; count++) {
      if (count > MOST_MEMBERS || !archive.canReadEntryData(entry)) {
        throw new Unpacker.Broken(
            "The archive is encrypted, is packed in a rare way, or has over "
                + MOST_MEMBERS
                + " members. Unpack it first.");
      }
      CheckedInputStream bytes =
          new CheckedInputStream(unpacker.guarded(kind, () -> archive), new CRC32());
      boolean regular =
          !entry.isDirectory()
              && !(entry instanceof TarArchiveEntry link
                  && (link.isSymbolicLink() || link.isLink()));
      if (regular) {
        visitor.accept(entry.getName(), () -> unpacker.open(bytes));
      }
      bytes.transferTo(OutputStream.nullOutputStream());
      ArchiveEntry finished = entry;
      entry = next(archive, kind);
      // The library leaves this check to its caller. A size or checksum may come only after the
      // data.
      if (finished instanceof ZipArchiveEntry member
          && member.getCrc() != bytes.getChecksum().getValue()) {
        throw new Unpacker.Broken(
            "The zip archive's data is damaged: " + member.getName() + " fails its checksum.");
      } else if (regular) {
        sizes.put(finished.getName(), finished.getSize());
      }
    }
    // An outer layer has its checksum at the end.
    content.transferTo(OutputStream.nullOutputStream());
    return sizes;
  }

  private static @Nullable ArchiveEntry next(ArchiveInputStream<?> archive, String kind) {
    try {
      return archive.getNextEntry();
    } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
      throw Unpacker.Broken.of(kind, e);
    }
  }
}
