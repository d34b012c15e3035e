package org.copzero.report.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A resource of named fragments. Each starts at a comment line that holds {@code @name(a, b)}, and
 * has holes {@code {{a}}} and {@code {{b}}}. It ends before the line break in front of the next.
 * What fills a hole is inserted as it is, and is never searched for holes.
 */
public final class Template {
  private static final Pattern HEADER =
      Pattern.compile("\n?^(?:<!--|%) @(\\w+)\\(([\\w, ]*)\\).*\n", Pattern.MULTILINE);
  private static final Pattern HOLE = Pattern.compile("\\{\\{(\\w+)}}");

  /** Text and the positions of arguments, in turn. */
  private record Fragment(List<String> texts, List<Integer> holes, int arity) {}

  private final Map<String, Fragment> fragments = new HashMap<>();

  public Template(String resource) {
    String text = resource(resource).stripTrailing();
    Matcher header = HEADER.matcher(text);
    for (boolean found = header.find(); found; ) {
      String name = header.group(1);
      String parameters = header.group(2);
      int start = header.end();
      found = header.find();
      String body = text.substring(start, found ? header.start() : text.length());
      fragments.put(
          name, parse(body, parameters.isEmpty() ? List.of() : List.of(parameters.split(", "))));
    }
  }

  /** A text file beside this class. */
  public static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Template.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Fragment parse(String body, List<String> parameters) {
    List<String> texts = new ArrayList<>();
    List<Integer> holes = new ArrayList<>();
    int end = 0;
    for (Matcher hole = HOLE.matcher(body); hole.find(); end = hole.end()) {
      if (!parameters.contains(hole.group(1))) {
        throw new IllegalStateException("undeclared hole " + hole.group());
      }
      texts.add(body.substring(end, hole.start()));
      holes.add(parameters.indexOf(hole.group(1)));
    }
    texts.add(body.substring(end));
    return new Fragment(texts, holes, parameters.size());
  }

  /** The fragment with the arguments in its holes. */
  public String fill(String name, Object... arguments) {
    Fragment fragment = fragments.get(name);
    if (fragment == null || fragment.arity() != arguments.length) {
      throw new IllegalArgumentException("no fragment " + name + " with " + arguments.length);
    }
    StringBuilder text = new StringBuilder(fragment.texts().get(0));
    for (int at = 0; at < fragment.holes().size(); at++) {
      text.append(arguments[fragment.holes().get(at)]).append(fragment.texts().get(at + 1));
    }
    return text.toString();
  }
}
