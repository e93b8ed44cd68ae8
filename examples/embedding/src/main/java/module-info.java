module org.example.embedding {
  requires org.unseen.core;
  // Only WholeAnalysis needs it. An ordinary program leaves out "static".
  requires static org.unseen.inference;
}
