package org.copzero.report.common;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.copzero.analysis.Findings;
import org.copzero.analysis.MinimumFindings;
import org.copzero.face.MinimalFace;
import org.copzero.matrix.IndexPair;
import org.copzero.matrix.Origin;
import org.copzero.number.Domain;
import org.copzero.number.Rationals;
import org.copzero.structure.CliqueHull;
import org.copzero.structure.PointLocation;
import org.copzero.structure.ZeroSet;
import org.copzero.zeros.OutcomeKind;
import org.copzero.zeros.ZeroList;

/** The phrases that text, HTML and LaTeX share. They hold no formulas, so any format takes them. */
public final class Wording {
  /** Stands for a count that is not known yet. */
  public static final String MANY_POLYTOPES =
      "more than " + count(ZeroSet.SORTED_LIMIT, "polytope");

  public static final String STOPPED_LATE =
      "The verdict is proved, but the run was stopped before it had answered everything.";

  public static final String BEST_SO_FAR = "The best point so far, not proved to be a minimizer";

  private Wording() {}

  /** A count with its thousands apart, in every locale alike. */
  public static String number(long count) {
    StringBuilder text = new StringBuilder().append(count);
    for (int at = text.length() - 3; at > 0; at -= 3) {
      text.insert(at, ',');
    }
    return text.toString();
  }

  /** Such as "1 edge" or "no edges". */
  public static String count(long count, String noun) {
    return count(count, noun, noun + "s");
  }

  public static String count(long count, String singular, String plural) {
    return (count == 0 ? "no" : number(count)) + " " + (count == 1 ? singular : plural);
  }

  /** A sentence on the items that a page leaves out; empty if it shows all. */
  public static String omitted(long shown, long all, String noun) {
    return shown >= all
        ? ""
        : "Left out: the last "
            + number(all - shown)
            + " of "
            + count(all, noun)
            + ". The text and JSON reports list all.";
  }

  /** What a stopped run leaves open; empty for a complete one. */
  public static String incompleteness(Findings<?> findings) {
    if (findings.complete()) {
      return "";
    }
    MinimumFindings<?> minimum = findings.minimum();
    if (minimum != null) {
      return minimum.isProved()
          ? "The minimum is proved, but the run was stopped before it had answered everything."
          : "The search was stopped before the end, so the minimum may be lower.";
    }
    return findings.verdict() == OutcomeKind.UNDECIDED
        ? "The search was stopped before the end, so the matrix may or may not be copositive."
        : STOPPED_LATE;
  }

  /** How the input was read and changed, one sentence each. Holds users' text. */
  public static List<String> reading(Findings<?> findings) {
    Origin origin = findings.origin();
    List<String> sentences = new ArrayList<>();
    String order = "Order " + findings.matrix().order();
    sentences.add(order + (origin.form().isEmpty() ? "." : ", read as " + origin.form() + "."));
    sentences.addAll(remarks(origin));
    return sentences;
  }

  /** The changes and the notes alone. */
  public static List<String> remarks(Origin origin) {
    List<String> sentences = new ArrayList<>();
    for (String change : origin.changes()) {
      sentences.add("Changed as asked: " + change);
    }
    for (String note : origin.notes()) {
      sentences.add("Note: " + note);
    }
    return sentences;
  }

  public static String defining(Domain.Definition definition) {
    return "Throughout, " + definition.text() + ".";
  }

  /** What the listed zeros are. */
  public static String zerosTitle(Findings<?> findings, ZeroList<?> zeros) {
    if (findings.location() != null) {
      return "The minimal zeros in that combination";
    }
    if (findings.minimum() != null) {
      return zeros.size() == 1 ? "The only minimizer" : count(zeros.size(), "minimal minimizer");
    }
    return findings.minimalZeros() != null
        ? count(zeros.size(), "minimal zero") + ", normalized to sum 1"
        : "Found so far, and minimal zeros if the matrix is copositive: "
            + count(zeros.size(), "vector");
  }

  /** What the near-minimizers are. */
  public static String nearTitle(MinimumFindings<?> minimum, ZeroList<?> near) {
    return count(near.size(), "minimal index set")
        + " on which the form comes within "
        + Rationals.DOMAIN.format(Objects.requireNonNull(minimum.within()))
        + " of the minimum";
  }

  /** Ends the sentence "The point is". */
  public static String answer(PointLocation<?> location) {
    if (!location.isZero()) {
      return "not a zero";
    }
    return location.isMinimal() ? "a minimal zero" : "a zero, but not a minimal one";
  }

  public static String holders(PointLocation<?> location) {
    return "It lies in " + count(location.polytopes().length, "polytope");
  }

  /** Such as "5 vertices and 5 edges". */
  public static String graphSize(ZeroSet<?> zeroSet) {
    int vertices = zeroSet.zeros().size();
    long edges = zeroSet.edgeCount();
    String size = count(vertices, "vertex", "vertices") + " and " + count(edges, "edge");
    return isComplete(vertices, edges) ? size + ", complete" : size;
  }

  /** Such as "dimension 1, so X is extremal". */
  public static String extremality(MinimalFace<?> face) {
    return "dimension "
        + number(face.dimension())
        + (face.extremal() ? ", so X is extremal" : ", so X is not extremal");
  }

  /** Such as "(1, 2)". */
  public static String pair(IndexPair pair) {
    return "(" + (pair.row() + 1) + ", " + (pair.column() + 1) + ")";
  }

  /** An exact number in brackets, unless it is a whole one, to stand in a product or quotient. */
  public static String factor(String exact) {
    for (int at = 0; at < exact.length(); at++) {
      if (!Character.isDigit(exact.charAt(at))) {
        return "(" + exact + ")";
      }
    }
    return exact;
  }

  public static boolean isComplete(int vertices, long edges) {
    return vertices > 2 && edges == (long) vertices * (vertices - 1) / 2;
  }

  /** Such as "5 polytopes, dimension 1, connected". */
  public static String shape(ZeroSet<?> zeroSet) {
    int components = zeroSet.components().size();
    return count(zeroSet.polytopeCount(), "polytope")
        + ", dimension "
        + zeroSet.dimension()
        + ", "
        + (components == 1 ? "connected" : count(components, "connected component"));
  }

  /** What a polytope is called. */
  public static String kind(CliqueHull polytope) {
    int vertices = polytope.zeros().length;
    int dimension = polytope.dimension();
    return switch (dimension) {
      case 0 -> "point";
      case 1 -> "segment";
      case 2 -> vertices == 3 ? "triangle" : vertices == 4 ? "quadrilateral" : vertices + "-gon";
      default -> dimension + (vertices == dimension + 1 ? "-simplex" : "-polytope");
    };
  }
}
