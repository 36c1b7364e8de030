module outside {
    requires org.scanwedge.hal;
}
