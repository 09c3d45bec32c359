package dev.dormouse.graph.read.table;

import dev.dormouse.graph.read.text.NumberColumn;
import dev.dormouse.graph.read.text.Numbers;
import java.util.regex.Pattern;

/** The cells of a matrix, as NumPy, MATLAB, R and spreadsheets write them. */
final class Cells {
  private static final Pattern NONE =
      Pattern.compile("[+-]?0*+[.,]?0*+([eE][+-]?\\d+| ?%)?|(?i:false|no|na|nan|n/a|null|inf)|F");
  private static final Pattern ONE = Pattern.compile("1([.,]0*+)?([eE]\\+?0+)?|(?i:true|yes|x)|T");

  private Cells() {}

  /** Whether a cell says that there is no edge. */
  static boolean isZero(String cell) {
    return cell.equals("0") || NONE.matcher(cell).matches();
  }

  /** Whether it says only that there is one. */
  static boolean isOne(String cell) {
    return ONE.matcher(cell).matches();
  }

  static boolean isValue(String cell) {
    return isZero(cell)
        || Numbers.isNumber(cell)
        || isOne(cell)
        || (cell.endsWith("%") && NumberColumn.isNumber(cell));
  }
}
