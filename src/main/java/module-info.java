import org.jspecify.annotations.NullMarked;

/** Exact copositivity, minimal zeros and zero sets. Start at {@code org.copzero.Copzero}. */
@NullMarked
@SuppressWarnings({"requires-automatic", "requires-transitive-automatic"})
module org.copzero {
  requires transitive hipparchus.core;
  requires transitive org.jgrapht.core;
  requires static transitive org.jspecify;
  requires com.fasterxml.aalto;
  requires com.fasterxml.jackson.core;
  requires info.picocli;
  requires java.xml;
  // mfl-core needs it, and has no descriptor of its own to say so.
  requires jdk.unsupported;
  requires org.apache.commons.compress;
  requires org.apfloat;
  requires org.dhatim.fastexcel.reader;
  requires org.jgrapht.io;
  requires us.hebi.matlab.mat.mfl.core;

  exports org.copzero;
  exports org.copzero.number.algebraic;

  opens org.copzero.cli to
      info.picocli;
}
