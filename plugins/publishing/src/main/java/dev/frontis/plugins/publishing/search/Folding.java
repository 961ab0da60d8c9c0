package dev.frontis.plugins.publishing.search;

import java.text.Normalizer;
import java.util.Locale;

/**
 * Makes spellings alike that a reader takes for one word, as ICU's search folding does. Unlike ICU
 * it keeps the marks of kana and of Indian and South-East Asian scripts, which tell words apart.
 * The index hands both tables to the browser, so there is no second copy.
 */
final class Folding {
  /** Plain letters, each with those that stand for it and that Unicode does not take apart. */
  static final String LETTERS =
      "a:ɐɑɒəɚⱥ ae:æ b:ʙƀƃƅɓ c:ʗƈȼɕ d:ðđƌƍȡɖɗ db:ȸ dz:ʣʥ e:ʚǝɇɘɛɜɝɞ f:ƒ g:ɢʛǥɠɡ h:ʜʮʯħɥɦ hv:ƕ i:ıɨɩɪ j:ʄʝȷɉɟ k:ʞƙ l:ʟłƚȴɫɬɭ"
          + " m:ɯɰɱ n:ɴŋƞȵɲɳ o:ʘøɔɵ oe:ɶœ ou:ȣ p:ƥ qp:ȹ q:ʠĸɋ r:ɿʀʁɍɼɽɾ s:ȿʂ ss:ß tc:ʨ ts:ʦ t:ʇŧƫƭȶʈⱦ th:þ u:ʉ v:ʋʌ w:ʍƿⱳ"
          + " y:ʎʏƴɏ z:ƶȝȥɀʐʑ г:ґғҕ ж:җ з:ҙ и:ҋ к:қҝҟӄ л:ӆ м:ӎ н:ңӈӊ п:ҧ р:ҏ с:ҫ т:ҭ х:ҳ ч:ҹ ѡ:ѽ ү:ұ ҽ:ҷҿӌ"
          + " \u0643:\u06a9 \u0647:\u0629 \u064a:\u0649\u06cc";

  /**
   * The first and last of each range that is left out: modifier letters, accents, the vowel signs
   * of Hebrew and Arabic and the latter's stretching stroke, the soft hyphen and variation
   * selectors.
   */
  static final String MARKS =
      "\u00ad\u00ad\u02b9\u02c1\u02c6\u02d1\u0300\u036f\u0483\u0487\u0591\u05bd\u05bf\u05bf"
          + "\u05c1\u05c2\u05c4\u05c5\u05c7\u05c7\u0610\u061a\u0640\u0640\u064b\u065f\u0670\u0670"
          + "\u06d6\u06dc\u06df\u06e8\u06ea\u06ed\u1ab0\u1abe\u1dc0\u1dff\u20d0\u20f0\ufe00\ufe0f"
          + "\ufe20\ufe2f";

  /** The marks that the search script of release 0.1.0 leaves out. */
  private static final String ACCENTS =
      "\u00ad\u00ad\u0300\u036f\u0591\u05bd\u05c1\u05c2\u064b\u065f\ufe00\ufe0f";

  private Folding() {}

  static String fold(String text) {
    return plain(withoutAccents(text));
  }

  /** The first half of {@link #fold}, which is all that a site's copy of that script does. */
  static String withoutAccents(String text) {
    String apart = Normalizer.normalize(text, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
    StringBuilder kept = new StringBuilder(apart.length());
    for (int i = 0; i < apart.length(); i++) {
      char c = apart.charAt(i);
      if (!isAmong(c, ACCENTS)) {
        kept.append(c == 'ς' ? 'σ' : c);
      }
    }
    return Normalizer.normalize(kept, Normalizer.Form.NFC);
  }

  /** The second half of {@link #fold}. */
  static String plain(String text) {
    StringBuilder out = new StringBuilder(text.length());
    for (int at = 0; at < text.length(); ) {
      int point = text.codePointAt(at);
      at += Character.charCount(point);
      int listed = point < 128 || point > 0x2cff ? -1 : LETTERS.indexOf(point);
      int colon = listed < 0 ? -1 : LETTERS.lastIndexOf(':', listed);
      if (colon > LETTERS.lastIndexOf(' ', listed)) {
        out.append(LETTERS, LETTERS.lastIndexOf(' ', colon) + 1, colon);
      } else if (Character.isDigit(point)) {
        out.append(Character.digit(point, 10));
      } else if (!isAmong(point, MARKS)) {
        out.appendCodePoint(point);
      }
    }
    return out.toString();
  }

  private static boolean isAmong(int point, String ranges) {
    for (int i = 0; i < ranges.length() && point >= ranges.charAt(i); i += 2) {
      if (point <= ranges.charAt(i + 1)) {
        return true;
      }
    }
    return false;
  }
}
