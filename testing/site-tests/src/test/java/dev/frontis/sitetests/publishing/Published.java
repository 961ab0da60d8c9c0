package dev.frontis.sitetests.publishing;

import dev.frontis.engine.testing.TestSite;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathExpressionException;
import javax.xml.xpath.XPathFactory;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** Strict builds of sites in the built-in theme, below a base path, and readers of their files. */
final class Published {
  static final String HOME = "https://example.org/base/";

  /** Would end a script, a CDATA section or an attribute, or run as a template. */
  static final String AWKWARD = "</script> & \"x\" ]]> &amp; {{ y }} <b>é😀";

  private Published() {}

  static TestSite site(Path folder, String config, String... files) {
    String all = "theme: frontis\nurl: https://example.org\nbase_path: /base\n";
    return TestSite.in(folder, "frontis.config.yml", all + "permalink: /:slug/\n" + config)
        .with(files);
  }

  static TestSite build(Path folder, String config, String... files) {
    return site(folder, config, files).build(options -> options.strict(true));
  }

  static Document html(TestSite site, String path) {
    return Jsoup.parse(site.file(path));
  }

  /** Returns the text of each match, by a parser that refuses ill-formed XML. */
  static List<String> xml(TestSite site, String path, String xpath) {
    try {
      var document =
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(new InputSource(new StringReader(site.file(path))));
      NodeList nodes =
          (NodeList)
              XPathFactory.newInstance()
                  .newXPath()
                  .evaluate(xpath, document, XPathConstants.NODESET);
      return IntStream.range(0, nodes.getLength())
          .mapToObj(i -> nodes.item(i).getTextContent())
          .toList();
    } catch (IOException
        | ParserConfigurationException
        | SAXException
        | XPathExpressionException e) {
      throw new AssertionError(path + " cannot be read", e);
    }
  }
}
