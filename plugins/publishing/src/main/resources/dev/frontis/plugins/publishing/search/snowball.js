// The string machine on which a Snowball stemmer runs. The stemmer itself follows, in this block.
"use strict";
{
  let text, cursor, limit, limit_backward, bra, ket;

  document.currentScript.receive((word) => {
    text = word;
    cursor = limit_backward = bra = 0;
    limit = ket = word.length;
    stem();
    return text.slice(0, limit);
  });

  // Each test moves the cursor past what it matched. One that ends in _b reads backwards.
  const move = (by) => ((cursor += by), true);
  const eq_s = (s) => limit - cursor >= s.length && text.startsWith(s, cursor) && move(s.length);
  const eq_s_b = (s) => cursor - limit_backward >= s.length && text.endsWith(s, cursor) && move(-s.length);

  function has(at, bits, min, max) {
    const n = text.charCodeAt(at) - min;
    return n >= 0 && n <= max - min && (bits[n >> 3] >> (n & 7)) & 1;
  }
  const in_grouping = (...set) => cursor < limit && has(cursor, ...set) && move(1);
  const out_grouping = (...set) => cursor < limit && !has(cursor, ...set) && move(1);
  const in_grouping_b = (...set) => cursor > limit_backward && has(cursor - 1, ...set) && move(-1);
  const out_grouping_b = (...set) => cursor > limit_backward && !has(cursor - 1, ...set) && move(-1);

  // Returns the result of the longest choice that matches and whose condition holds, or 0.
  const A = (s, shorter, result, condition) => ({ s, result, condition });
  function among(choices, matches) {
    const start = cursor;
    for (const { s, result, condition } of (choices.sorted ??= [...choices].sort((a, b) => b.s.length - a.s.length))) {
      cursor = start;
      if (!matches(s)) continue;
      const end = cursor;
      const holds = !condition || condition();
      cursor = end;
      if (holds) return result;
    }
    cursor = start;
    return 0;
  }
  const find_among = (choices) => among(choices, eq_s);
  const find_among_b = (choices) => among(choices, eq_s_b);

  function replace(from, to, s) {
    const growth = s.length - (to - from);
    text = text.slice(0, from) + s + text.slice(to);
    limit += growth;
    cursor = cursor >= to ? cursor + growth : Math.min(cursor, from);
    return growth;
  }
  const slice = () => text.slice(bra, ket);
  const slice_from = (s) => replace(bra, ket, s);
  const slice_del = () => slice_from("");
  function insert(from, to, s) {
    const growth = replace(from, to, s);
    if (from <= bra) bra += growth;
    if (from <= ket) ket += growth;
  }
}
