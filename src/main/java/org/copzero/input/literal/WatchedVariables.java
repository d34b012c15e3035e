package org.copzero.input.literal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.copzero.input.build.PendingMatrices;
import org.copzero.input.text.Brackets;
import org.copzero.input.text.Limits;
import org.copzero.input.text.Span;
import org.copzero.input.text.SyntaxException;
import org.jspecify.annotations.Nullable;

/**
 * The variables that hold matrices. Programs are not run, so a matrix is refused if a later
 * statement may change it: by assigning to it, or by a call that is not known to leave it alone.
 */
public final class WatchedVariables {
  static final String NAME = "[\\p{L}_][\\p{L}\\p{N}_.]*+";

  private final Map<String, Value> values = new HashMap<>();
  private String previous = "";

  /**
   * What a name stands for.
   *
   * @param shared whether functions get the matrix itself, as in Python, and not a copy, as in R
   * @param alias whether the name is a second one, from "B = A" or "for row in A"
   */
  private record Value(List<PendingMatrices.Draft> matrices, boolean shared, boolean alias) {}

  /** Compiled on first use, which a file of plain rows never makes. */
  private static final class Patterns {
    static final Pattern WORD = Pattern.compile("(?<![\\p{L}\\p{N}_.\\\\])" + NAME);
    static final Pattern STRING = Pattern.compile("\"[^\"]*+\"|(?<=[(,= ])'[^']*+'");
    static final Pattern MEMBER = Pattern.compile("[.$](\\p{L}\\w*+)");
    static final Pattern UPDATE =
        Pattern.compile("\\s*+(?:(?:\\.?[-+*/^@%&|]{1,2}|[.:])=|<<?-|%<>%|\\+\\+|--\\W*$).*");
    static final Pattern ASSIGNMENT = Pattern.compile("\\s*+=(?!=)\\s*+\\S.*");
    static final Pattern PROSE =
        Pattern.compile(".*\\b(?!(?:do|then|else|local|global) )\\p{L}++ ");
    static final Pattern IN_PLACE =
        Pattern.compile("\\w!\\(|\\b(?:out\\s*+=|inplace|overwrite)|[(,]\\s*+~|^del ");
    static final Pattern CALLEE = Pattern.compile("[\\w.]++$");

    /**
     * What stands before a variable that gets a second name. Group 2 is a view of it, or a list.
     */
    static final Pattern ALIAS =
        Pattern.compile(
            "(?:.*\\bfor )?("
                + NAME
                + ")(?:\\s*+:?=| in )\\s*+(@views? |(?<= in )[(\\[].*"
                + "|(?:\\w++\\.)?(?:transpose|asarray|DataFrame|einsum|\\w*view|vec|reshape)\\(.*)?");

    /** Mathematica passes a copy, except to these. */
    static final Pattern HOLDS = Pattern.compile("\\w+(?:To|From|By|crement)|Set\\w*+");

    static final Pattern READER =
        Pattern.compile(
            "(?:.*(?:linalg|copzero|plt)|nx|networkx|cp|cvxpy|sns)\\..*|\\w+Q|(?i:(?:.*\\.)?(?:p?print\\w*|disp(?:lay)?|show|repr|str"
                + "|latex|format|\\w+form|save\\w*|write\\w*|dumps?|export|to_?\\w+|len|type|size|shape"
                + "|dimensions|n(?:rows|cols)|\\w*rank|det(?:erminant)?|tr(?:ace)?|\\w*eig\\w*|inv(?:ert)?|\\w*inverse"
                + "|norm|svd|cholesky|\\w*kernel|null_?space|charpoly|is_?\\w+|allclose|array_equal"
                + "|rref|kron|outer|solve|any|all|sum|min|max|dot|diag(?:onal)?|transpose|\\w*copy|astype|(?:as)?array|\\w*matrix|n"
                + "|dataframe|(?:di)?graph|\\w+decomposition|characteristicpolynomial|diagonalize|pinv|cond"
                + "|adjugate|abs|a?round|sqrt|where|mean|tri[ul]|matmul|einsum|count_nonzero|\\w+_like|simplify|evalf))");

    /** These run or load other text, which may set any variable. Maxima's load takes a package. */
    static final Pattern RUNS = Pattern.compile("(?:assign|evalc?|exec|include|run|source)\\(.*");

    static final Pattern LOADS = Pattern.compile("load(?:\\(.*|(?: [-\\w./]++){0,2};?)");
  }

  /** Gives a name to the matrices of a literal, and lets go of those that it had. */
  void assign(String name, List<PendingMatrices.Draft> matrices, boolean shared) {
    bind(name, new Value(matrices, shared, false));
  }

  private void bind(String name, @Nullable Value value) {
    Value old = value == null ? values.remove(name) : values.put(name, value);
    if (value != null) {
      value.matrices.forEach(matrix -> matrix.hold(true));
    }
    if (old != null) {
      old.matrices.forEach(matrix -> matrix.hold(false));
    }
  }

  /** Lets go of all matrices, as the text turns out to be no program. */
  public void clear() {
    while (!values.isEmpty()) {
      bind(values.keySet().iterator().next(), null);
    }
  }

  /** Refuses each matrix that a statement, which is not read, may change. */
  public void watch(Span statement) {
    if (values.isEmpty()) {
      return;
    }
    String code = Prompts.after(statement.text()).strip().replace('\n', ' ');
    String text = Patterns.STRING.matcher(code).replaceAll("0");
    // A statement may go on after its "=", where MATLAB's echo has numbers.
    boolean continued = previous.endsWith("=");
    String target = previous.replace("=", "").strip();
    previous = text.length() > Limits.PREFIX ? "" : text;
    boolean runs = Patterns.RUNS.matcher(text).matches();
    if (runs || Patterns.LOADS.matcher(text).matches()) {
      for (Map.Entry<String, Value> variable : Map.copyOf(values).entrySet()) {
        if (runs || !variable.getValue().shared) {
          refuse(statement, variable.getKey(), variable.getValue());
        }
      }
    }
    for (Matcher word = Patterns.WORD.matcher(text); word.find(); ) {
      String name = word.group();
      int dot = name.indexOf('.');
      name = dot < 0 || values.containsKey(name) ? name : name.substring(0, dot);
      Value value = values.get(name);
      if (value != null
          && (text.length() > Limits.PREFIX
              || (continued && name.equals(target) && !text.endsWith("="))
              || mayChange(text, word.start(), name, value))) {
        refuse(statement, name, value);
      }
    }
  }

  private void refuse(Span statement, String name, Value value) {
    SyntaxException error =
        statement.error(
            statement.skipSpace(0),
            Span.quote(statement.text())
                + " may change the matrix, and programs are not run; remove the line, or run"
                + " it and save the result");
    value.matrices.forEach(matrix -> matrix.refuse(error));
    bind(name, null);
  }

  private boolean mayChange(String text, int start, String name, Value value) {
    int end = endOfSelectors(text, start + name.length());
    if (end < 0) {
      return true;
    }
    String before = text.substring(0, start);
    String after = text.substring(end);
    boolean whole = end == start + name.length();
    if (Patterns.ASSIGNMENT.matcher(after).matches()) {
      if (whole && value.alias) {
        bind(name, null);
        return false;
      }
      return !whole || !Patterns.PROSE.matcher(before).matches() || after.contains(";");
    }
    Matcher alias = Patterns.ALIAS.matcher(before);
    if (alias.matches()
        && (alias.group(2) != null || after.matches("'?\\s*+(?:[;:].*)?"))
        && !text.contains("copy")) {
      bind(alias.group(1), new Value(value.matrices, value.shared, true));
    }
    String callee = callee(before, after);
    return isTarget(before, after, whole)
        || Patterns.IN_PLACE.matcher(text).find()
        // Julia's Symmetric takes one triangle, so the advice to symmetrize would be wrong.
        || (callee.matches("Symmetric|Hermitian") && !value.matrices.get(0).isSymmetric())
        || (value.shared && !callee.isEmpty() && !Patterns.READER.matcher(callee).matches());
  }

  /** The offset after all indices and members, or -1 if one is open or calls an unknown method. */
  private static int endOfSelectors(String text, int from) {
    Span span = new Span(text, 0, 0);
    int at = from;
    while (true) {
      Matcher member = Patterns.MEMBER.matcher(text).region(at, text.length());
      if (member.lookingAt()) {
        at = member.end();
        if (span.at(at) == '(' && !Patterns.READER.matcher(member.group(1)).matches()) {
          return -1;
        }
      } else if (Brackets.opens(span.at(at))) {
        at = Brackets.match(span, at, text.length()) + 1;
        if (at == 0) {
          return -1;
        }
      } else {
        return at;
      }
    }
  }

  /**
   * Whether the variable is updated, is one target of several, or is assigned as in R or Maxima.
   */
  private static boolean isTarget(String before, String after, boolean whole) {
    return Patterns.UPDATE.matcher(after).matches()
        || (before.matches("[\\[{]?(?:[\\w~]++, ?)*+") && after.matches("[,\\]}][^=(]*+=[^=].*"))
        || (after.matches("\\)[^=]*<-.*") && !before.endsWith("names("))
        || (before.endsWith("diag(") && after.matches("\\)\\s*+=[^=].*"))
        || (before.isEmpty() && after.matches("\\s*+(?::.*[;$]|\\.\\.\\.|\\\\)"))
        || ((!whole || after.isEmpty()) && before.stripTrailing().endsWith("->"));
  }

  /** The function of which the variable is a whole argument: "?" if on an earlier line, or "". */
  private static String callee(String before, String after) {
    if (!after.matches("\\s*+[,)\\]].*") || !before.matches("(?:.*[(\\[,=])?\\s*+")) {
      return "";
    }
    for (int at = before.length() - 1, depth = 0; at >= 0; at--) {
      depth += Brackets.closes(before.charAt(at)) ? 1 : 0;
      if (Brackets.opens(before.charAt(at)) && depth-- == 0) {
        Matcher name = Patterns.CALLEE.matcher(before.substring(Math.max(0, at - 100), at));
        String callee = name.find() ? name.group() : "";
        return before.charAt(at) == '[' && !Patterns.HOLDS.matcher(callee).matches() ? "" : callee;
      }
    }
    return after.matches(",|[^(]*\\).*") ? "?" : "";
  }
}
