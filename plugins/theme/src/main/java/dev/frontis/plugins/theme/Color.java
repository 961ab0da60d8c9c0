package dev.frontis.plugins.theme;

import java.util.HexFormat;

/** An opaque colour of sRGB, with each channel from 0 to 255. */
record Color(int red, int green, int blue) {
  static final Color WHITE = of(0xffffff);
  static final Color BLACK = of(0);

  static Color of(int rgb) {
    return new Color(rgb >> 16 & 255, rgb >> 8 & 255, rgb & 255);
  }

  /** Returns the nearest colour to channels that run from 0 to 1. */
  static Color of(double red, double green, double blue) {
    return new Color(channel(red), channel(green), channel(blue));
  }

  /** Returns a colour of Oklab. If sRGB lacks it, a greyer one of the same hue stands in. */
  static Color oklab(double lightness, double a, double b) {
    for (int percent = 100; ; percent -= 2) {
      double x = a * percent / 100;
      double y = b * percent / 100;
      double l = Math.pow(lightness + .3963377774 * x + .2158037573 * y, 3);
      double m = Math.pow(lightness - .1055613458 * x - .0638541728 * y, 3);
      double s = Math.pow(lightness - .0894841775 * x - 1.291485548 * y, 3);
      double red = 4.0767416621 * l - 3.3077115913 * m + .2309699292 * s;
      double green = -1.2684380046 * l + 2.6097574011 * m - .3413193965 * s;
      double blue = -.0041960863 * l - .7034186147 * m + 1.707614701 * s;
      double least = Math.min(red, Math.min(green, blue));
      double most = Math.max(red, Math.max(green, blue));
      if (percent == 0 || (least > -.002 && most < 1.002)) {
        return of(encode(red), encode(green), encode(blue));
      }
    }
  }

  /** Returns the ratio of WCAG 2, from 1 to 21. */
  double contrast(Color other) {
    double mine = luminance() + .05;
    double theirs = other.luminance() + .05;
    return Math.max(mine, theirs) / Math.min(mine, theirs);
  }

  boolean isDark() {
    return contrast(WHITE) > contrast(BLACK);
  }

  /** Returns whether this is so nearly grey that text in it would not pass for a link. */
  boolean isGrey() {
    double[] lab = oklab();
    return Math.hypot(lab[1], lab[2]) < .03;
  }

  /** Returns this with a share of another colour laid over it. */
  Color mix(Color other, double share) {
    return of(
        (red + (other.red - red) * share) / 255,
        (green + (other.green - green) * share) / 255,
        (blue + (other.blue - blue) * share) / 255);
  }

  /** Returns the shade of this hue that is nearest to this, and has a contrast with a ground. */
  Color against(Color ground, double ratio) {
    double[] lab = oklab();
    boolean lighten = ground.isDark();
    Color shade = this;
    for (int step = 1; step <= 200; step++) {
      if (shade.contrast(ground) >= ratio && (shade.luminance() > ground.luminance()) == lighten) {
        return shade;
      }
      double lightness = lab[0] + (lighten ? step : -step) / 200.0;
      shade = oklab(Math.max(0, Math.min(1, lightness)), lab[1], lab[2]);
    }
    return lighten ? WHITE : BLACK;
  }

  @Override
  public String toString() {
    return "#" + HexFormat.of().toHexDigits(red << 16 | green << 8 | blue).substring(2);
  }

  private double luminance() {
    return .2126 * decode(red) + .7152 * decode(green) + .0722 * decode(blue);
  }

  private double[] oklab() {
    double r = decode(red);
    double g = decode(green);
    double b = decode(blue);
    double l = Math.cbrt(.4122214708 * r + .5363325363 * g + .0514459929 * b);
    double m = Math.cbrt(.2119034982 * r + .6806995451 * g + .1073969566 * b);
    double s = Math.cbrt(.0883024619 * r + .2817188376 * g + .6299787005 * b);
    return new double[] {
      .2104542553 * l + .793617785 * m - .0040720468 * s,
      1.9779984951 * l - 2.428592205 * m + .4505937099 * s,
      .0259040371 * l + .7827717662 * m - .808675766 * s
    };
  }

  private static int channel(double share) {
    return (int) Math.round(255 * Math.max(0, Math.min(1, share)));
  }

  private static double decode(int channel) {
    double share = channel / 255.0;
    return share <= .04045 ? share / 12.92 : Math.pow((share + .055) / 1.055, 2.4);
  }

  private static double encode(double light) {
    return light <= .0031308 ? light * 12.92 : 1.055 * Math.pow(light, 1 / 2.4) - .055;
  }
}
