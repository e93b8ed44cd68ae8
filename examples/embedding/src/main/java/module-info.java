module org.example.embedding {
  requires org.unseen.core;
  // OneEstimator needs neither. An ordinary program leaves out "static".
  requires static org.unseen.inference;
  requires static org.unseen.io;
}
