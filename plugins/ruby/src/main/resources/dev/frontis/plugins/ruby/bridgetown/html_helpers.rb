# frozen_string_literal: true

module Bridgetown
  class TemplateView
    # The helpers that write tags and attributes, and those of Streamlined.
    module HtmlHelpers
      def link_to(text, target = nil, **attributes, &block)
        text, target = Output.capture(&block), text if block
        raise Frontis::Error.new("link_to needs a page, a path or a URL to link to") if target.nil?

        safe("<a #{html_attributes({ href: url_for(target) }.merge(attributes))}>#{text}</a>")
      end

      def html_attributes(given = {}, prefix_space: false, **named)
        pairs = frontis_attributes(given.to_h.merge(named), "")
        safe("#{" " if prefix_space && pairs.any?}#{pairs.join(" ")}")
      end
      alias attributes_from_options html_attributes

      def class_map(pairs = {}) = pairs.select { |_name, wanted| wanted }.keys.join(" ")

      def dsd(content = nil, &block)
        safe("<template shadowrootmode=\"open\">#{block ? Output.capture(&block) : content}</template>")
      end

      def html(value) = safe(value.respond_to?(:call) ? value.call : value)
      def text(value) = h(value.respond_to?(:call) ? value.call : value)
      def html_map(items, &block) = safe(items.map(&block).join)

      private

      def frontis_attributes(values, prefix)
        values.flat_map do |key, value|
          name = prefix + key.to_s.tr("_", "-")
          next frontis_attributes(value, "#{name}-") if value.is_a?(Hash)

          value.nil? ? [] : "#{name}=\"#{Frontis::Utils.xml_escape(value)}\""
        end
      end
    end

    Helpers.include(HtmlHelpers)
  end
end
