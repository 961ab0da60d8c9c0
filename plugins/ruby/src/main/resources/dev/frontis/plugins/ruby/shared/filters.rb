# frozen_string_literal: true

module Frontis
  # The site's built-in Liquid filters, as methods.
  module Filters
    NAMES = %i[
      abs append array_to_sentence_string at_least at_most capitalize ceil cgi_escape compact concat
      date date_to_long_string date_to_rfc822 date_to_string date_to_xmlschema default divided_by
      downcase escape escape_once find find_exp first floor group_by group_by_exp join last lstrip map
      minus modulo newline_to_br normalize_whitespace number_of_words plus pop prepend push remove
      remove_first replace replace_first reverse round rstrip sample sassify scssify shift size slice
      smartify sort sort_natural split strip strip_index times to_integer truncate truncatewords uniq
      unshift upcase uri_escape url_decode url_encode where where_exp
    ].freeze

    # Calls one of Java's filters, by way of a Liquid expression.
    def self.apply(name, input, *arguments, **named)
      values = { "input__" => input }
      words = arguments.map.with_index { |value, at| "a#{at}__".tap { |word| values[word] = value } } +
              named.map { |key, value| "#{key}: #{key}__".tap { values["#{key}__"] = value } }
      Host.evaluate("input__ | #{name}#{": " unless words.empty?}#{words.join(", ")}", values)
    end

    NAMES.each { |name| define_method(name) { |*given, **named| Filters.apply(name, *given, **named) } }

    # Generators call those below before any page renders, which is too early for Java's filters.

    def markdownify(input) = Host.markdown(input.to_s)
    def slugify(input, mode = nil) = Utils.slugify(input.to_s, mode: mode)
    def xml_escape(input) = Utils.xml_escape(input)
    def jsonify(input) = Frontis.build.rendering? ? Filters.apply(:jsonify, input) : input.to_json
    def strip_newlines(input) = input.to_s.delete("\r\n")

    def strip_html(input)
      input.to_s.gsub(%r{<script.*?</script>|<style.*?</style>|<!--.*?-->}m, "").gsub(/<.*?>/m, "")
    end

    def relative_url(input)
      return Filters.apply(:relative_url, input) if Frontis.build.rendering?

      url = input.is_a?(Entry) ? input.frontis_url : input.to_s
      url.match?(/\A\w+:/) ? url : "#{Host.config["base_path"]}/#{url.delete_prefix("/")}"
    end

    def absolute_url(input)
      return Filters.apply(:absolute_url, input) if Frontis.build.rendering?

      url = relative_url(input)
      url.start_with?("/") ? Host.config["url"] + url : url
    end
  end
end
