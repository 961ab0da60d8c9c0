package dev.frontis.liquid;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each expected value is what Jekyll 4.3.1 prints. */
class JekyllDialectTest {
  private static final Liquid LIQUID = Liquid.builder().dialect(Liquid.Dialect.JEKYLL).build();
  private static final Map<String, Object> DATA =
      Map.of(
          "o", Map.of("k", "x"),
          "by", Map.of("x", "found"),
          "n", 5L,
          "list", List.of(3L, 1L, 2L),
          "mixed", Map.of("a", Arrays.asList(1L, null, "q\"")),
          "time", OffsetDateTime.parse("2021-01-03T04:05:06.789+05:30"),
          "day", LocalDate.of(2021, 1, 3));

  @ParameterizedTest
  @CsvSource(
      delimiterString = " ==> ",
      quoteCharacter = '`',
      textBlock =
          """
          {% if {{o.k}} %}yes{% endif %} ==> yes
          {% if n == 5 % %}yes{% endif %} ==> yes
          {% if n && missing %}yes{% endif %} ==> yes
          {% if missing || n %}yes{% else %}no{% endif %} ==> no
          {{ o.k | "text" }} ==> x
          {{ o.k | nonesuch: 1 | upcase }} ==> X
          {{ o.k || upcase }} ==> X
          {{ o.k | append: 'a' 'b' }} ==> xa
          {{ list | sum }} ==> 312
          {% if "" == blank %}yes{% else %}no{% endif %} ==> no
          {% if "" != blank %}yes{% endif %} ==> yes
          {% if "" == empty %}yes{% endif %} ==> yes
          {% for i in list | sort %}{{ i }}{% endfor %} ==> 312
          {% for i in list limit: 2 reversed %}{{ i }}{% endfor %} ==> 31
          {{ by[o[k]] }} ==> found
          a {% raw -%} b {% endraw %} c ==> a  b c
          {{ n.size }} ==> 8
          {% increment n %}{{ n }} ==> 56
          {{ mixed }} ==> {"a"=>[1, nil, "q\\""]}
          {{ list | append: "" }} ==> [3, 1, 2]
          {{ 1.10 }} {{ 0.00001 }} {{ 100000000000000000.0 }} ==> 1.1 1.0e-05 1.0e+17
          {{ 10 | divided_by: 3.0 }} {{ 0.1 | plus: 0.2 }} ==> 3.3333333333333335 0.3
          {{ -7 | divided_by: 2 }} {{ -7 | modulo: 2 }} {{ 1.5 | divided_by: 0 }} ==> -4 1 Infinity
          {{ 99999999999 | times: 99999999999 }} ==> 9999999999800000000001
          {{ 'a.b' | replace: '.', '<\\0\\\\>' }} ==> a<.\\>b
          {{ '😀é😀' | slice: 1, 2 }}{{ '😀' | size }} ==> é😀1
          {{ time }} / {{ day }} ==> 2021-01-03 04:05:06 +0530 / 2021-01-03
          {{ time | date: '%-d %^b %y|%e|%l %P|%L|%:z' }} ==> 3 JAN 21| 3| 4 am|789|+05:30
          {{ day | date: '%G-%V %U %W %j %10A %q' }} ==> 2020-53 01 00 003     Sunday %q
          {{ 'Mar 14th, 2016 3pm' | date: '%F %T' }} ==> 2016-03-14 15:00:00
          {{ '2016-3-4 1:02 PM EST' | date: '%F %R %z' }} ==> 2016-03-04 13:02 -0500
          {{ '14/03/2016' | date: '%F' }} {{ '03/14/2016' | date: '%F' }} ==> 2016-03-14 03/14/2016
          {{ 'Spring 2016' | date: '%F' }} ==> Spring 2016
          """)
  void printsWhatJekyllPrints(String template, String expected) {
    assertThat(LIQUID.parse(template).render(DATA)).isEqualTo(expected);
  }
}
