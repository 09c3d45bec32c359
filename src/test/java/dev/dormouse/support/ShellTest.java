package dev.dormouse.support;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShellTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      gnp:n=9,degree=3 | gnp:n=9,degree=3 | gnp:n=9,degree=3
      dir\\Mine.java   | 'dir\\Mine.java' | dir\\Mine.java
      n^2              | 'n^2'            | "n^2"
      it's a&b         | 'it'\\''s a&b'   | "it's a&b"
      my dir\\         | 'my dir\\'       | "my dir\\\\"
      a"b              | 'a"b'            | "a""b"
      """)
  void eachShellGetsItsOwnQuotes(String word, String posix, String cmd) {
    assertThat(Shell.POSIX.quote(word)).isEqualTo(posix);
    assertThat(Shell.CMD.quote(word)).isEqualTo(cmd);
  }
}
