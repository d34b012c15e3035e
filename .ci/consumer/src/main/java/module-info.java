module consumer {
  requires org.copzero;
}
