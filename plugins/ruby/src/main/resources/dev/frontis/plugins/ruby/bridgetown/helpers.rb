# frozen_string_literal: true

module Bridgetown
  class TemplateView
    # The helpers of templates: the filters, those below, and any that builders add.
    class Helpers
      include Bridgetown::Filters

      attr_reader :view, :site

      def initialize(view = nil, site = nil)
        @view = view
        @site = site || Frontis.site
      end

      def safe(value) = value.to_s.html_safe
      alias raw safe

      def h(value) = Output.escape(value.to_s).html_safe
      alias escape h
      alias html_escape h

      def xml_escape(value) = safe(super)
      def obfuscate_link(...) = safe(super)
      def live_reload_dev_js = ""
      def seo(**options) = frontis_tag("seo", options[:title] == false ? "title=false" : "")
      def feed_meta(**) = frontis_tag("feed_meta")
      def asset_path(name) = frontis_asset("asset_path", name)
      def webpack_path(name) = frontis_asset("webpack_path", name)
      def translate(key, **named) = t(key, **named)
      def localize(...) = l(...)
      def inspect = "#<Bridgetown::TemplateView::Helpers>"

      def t(key, scope: nil, **named)
        return key.map { |one| t(one, scope: scope, **named) } if key.is_a?(Array)

        key = key.to_s
        key = view.resource.frontis_path.sub(/\..*/, "").delete_prefix("_").tr("/", ".") + key if key.start_with?(".")
        key = [*scope, key].join(".")
        return super(key, **named) unless key.match?(/[_.]html\z/)

        safe(super(key, **named.transform_values { |value| value.is_a?(Numeric) ? value : h(value) }))
      end

      def l(value, format = nil, locale = nil, **named)
        super(value, *[format || named[:format] || (:default if named[:locale]), locale || named[:locale]].compact)
      end

      def markdownify(input = nil, &block)
        safe(Frontis::Host.markdown(Utils.reindent_for_markdown(block ? Output.capture(&block) : input)).strip)
      end

      def url_for(target)
        return safe(target.relative_url) if target.respond_to?(:relative_url)
        return safe(target) if target.to_s.match?(%r{\A(/|#|[a-z][a-z0-9+.-]*:)})

        url = Frontis::Host.url_of(target.to_s)
        raise Frontis::Error.new("there is no page or file \"#{target}\"", "give its path from the source folder") unless url

        safe(url)
      end
      alias link url_for

      # Any other filter of the site, such as one of a plugin's JAR, is a helper too.
      def method_missing(name, *given, **named)
        frontis_filter?(name) && given.any? ? Frontis::Filters.apply(name, *given, **named) : super
      end

      def respond_to_missing?(name, _all = false) = frontis_filter?(name)

      private

      def frontis_filter?(name) = Frontis.build.rendering? && Frontis::Host.filter?(name)
      def frontis_tag(name, markup = "") = safe(Frontis::Host.render("{% #{name} #{markup} %}", {}))

      # Asked once for each build, so that a missing bundle gives one warning and not one for each page.
      def frontis_asset(tag, name)
        site.frontis_memo[[tag, name.to_s]] ||= safe(Frontis::Host.render("{% #{tag} {{ name }} %}", { name: name }))
      end
    end
  end
end
