import org.jspecify.annotations.NullMarked;

/** The command line. */
@NullMarked
module org.unseen.cli {
  requires org.unseen.application;
  requires org.unseen.web;
  requires ch.qos.logback.classic;
  requires ch.qos.logback.core;
  requires info.picocli;
  requires java.desktop;
  requires me.tongfei.progressbar;
  requires org.slf4j;

  opens org.unseen.cli to
      info.picocli;
}
