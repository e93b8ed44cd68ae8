import org.jspecify.annotations.NullMarked;

/** Readers of data files and writers of results. */
@NullMarked
@SuppressWarnings("module") // The target of the qualified export is compiled later.
module org.unseen.io {
  requires transitive org.unseen.core;
  requires com.fasterxml.jackson.core;
  requires de.siegmar.fastcsv;
  requires org.dhatim.fastexcel.reader;

  exports org.unseen.io.read;
  exports org.unseen.io.write;
  exports org.unseen.io.document to
      org.unseen.web;

  provides org.unseen.core.option.OptionSource with
      org.unseen.io.option.ReadOptionSource;
}
