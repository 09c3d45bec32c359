package dev.dormouse.study.lemmas;

import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.Map;

/** Observations of claims, gathered over seeds. */
public final class Findings {
  /** One claim in one case. */
  public static final class Finding {
    private final DoubleSummaryStatistics observed = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics least = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics most = new DoubleSummaryStatistics();
    private int held;

    /** What was seen, once for each trial. */
    public DoubleSummaryStatistics observed() {
      return observed;
    }

    /** The claim's lower bound, or 0. */
    public double least() {
      return least.getMax();
    }

    /** The claim's upper bound. */
    public double most() {
      return most.getMin();
    }

    /** The trials in which the observation was within the bounds. */
    public int held() {
      return held;
    }
  }

  /** Takes one claim in one case. */
  public interface Visitor {
    /** The claim, the case, and what was found. */
    void visit(String claim, String instance, Finding finding);
  }

  private final Map<String, Map<String, Finding>> claims = new LinkedHashMap<>();

  void add(String claim, String instance, double observed, double least, double most) {
    Finding finding =
        claims
            .computeIfAbsent(claim, key -> new LinkedHashMap<>())
            .computeIfAbsent(instance, key -> new Finding());
    finding.observed.accept(observed);
    finding.least.accept(least);
    finding.most.accept(most);
    finding.held += observed >= least && observed <= most ? 1 : 0;
  }

  /** The findings by claim, and then by case. */
  Map<String, Map<String, Finding>> claims() {
    return claims;
  }

  /** Visits the findings in that order. */
  public void forEach(Visitor visitor) {
    claims.forEach(
        (claim, cases) ->
            cases.forEach((instance, finding) -> visitor.visit(claim, instance, finding)));
  }
}
