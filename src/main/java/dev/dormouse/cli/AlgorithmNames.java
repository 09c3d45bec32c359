package dev.dormouse.cli;

import dev.dormouse.catalog.Catalog;
import java.util.Iterator;

/** What a shell offers for {@code --algorithms}. */
final class AlgorithmNames implements Iterable<String> {
  @Override
  public Iterator<String> iterator() {
    return Catalog.names().iterator();
  }
}
