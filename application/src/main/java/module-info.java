import org.jspecify.annotations.NullMarked;

/** What the adapters share: options from text, plug-ins and the use cases. */
@NullMarked
@SuppressWarnings("module") // The targets of the qualified export are compiled later.
module org.unseen.application {
  requires transitive org.unseen.core;
  requires transitive org.unseen.inference;
  requires transitive org.unseen.io;
  requires com.fasterxml.jackson.core;
  requires org.unseen.estimators;
  requires org.unseen.models;

  exports org.unseen.application to
      org.unseen.cli,
      org.unseen.web;
}
