package dev.frontis.install;

/**
 * How much a download may cost before it is given up.
 *
 * @param download bytes of one file, as it arrives
 * @param unpacked bytes of all the files of one archive
 * @param entries files and folders of one archive
 * @param pauseMillis the wait before the second try, which grows with each further one
 */
record Limits(long download, long unpacked, int entries, long pauseMillis) {
  static final Limits USUAL = new Limits(256L << 20, 512L << 20, 50_000, 1000);

  static String size(long bytes) {
    return bytes < 1 << 20 ? (bytes + 1023) / 1024 + " KB" : (bytes >> 20) + " MB";
  }
}
