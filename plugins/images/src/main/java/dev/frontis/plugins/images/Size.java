package dev.frontis.plugins.images;

/** A width and a height in pixels. */
record Size(int width, int height) {
  /** Returns the size of this shape at another width. */
  Size atWidth(int other) {
    return new Size(other, (int) Math.max(1, Math.round((double) height * other / width)));
  }

  Size turned() {
    return new Size(/* width= */ height, /* height= */ width);
  }

  /** Returns the largest size of this shape that is no larger than this or {@code box}. */
  Size within(Size box) {
    Size narrow = width <= box.width ? this : atWidth(box.width);
    return narrow.height <= box.height ? narrow : turned().atWidth(box.height).turned();
  }

  long pixels() {
    return (long) width * height;
  }
}
