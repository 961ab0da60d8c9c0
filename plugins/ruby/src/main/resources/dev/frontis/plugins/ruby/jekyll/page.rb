# frozen_string_literal: true

module Jekyll
  # A file outside the collections. Subclasses set its instance variables and seldom call `super`.
  class Page
    include Convertible

    ATTRIBUTES_FOR_LIQUID = %w[content dir excerpt name path url].freeze

    attr_accessor :name, :ext, :basename, :pager
    attr_writer :dir, :site
    alias extname ext

    def initialize(site, base, dir, name)
      @site = site
      @base = base
      @dir = dir
      @name = name
      process(name)
      read_yaml(File.join(base, dir), name)
      data.default_proc = proc { |_all, key| site.frontmatter_defaults.find(relative_path, type, key) }
      trigger_hooks(:post_init)
    end

    def process(name)
      @ext = File.extname(name)
      @basename = name.delete_suffix(@ext)
    end

    def [](key) = ATTRIBUTES_FOR_LIQUID.include?(key) ? frontis_key(key) : data[key]
    def relative_path = [@dir, @name].map(&:to_s).reject(&:empty?).join("/").squeeze("/").delete_prefix("/")
    def path = data.fetch("path") { relative_path }
    def dir = url.end_with?("/") ? url : File.dirname(url).sub(%r{/?\z}, "/")
    def html? = %w[.html .xhtml .htm].include?(output_ext)
    def index? = basename == "index"
    def type = :pages
    def excerpt = data["excerpt"]
    def url_placeholders = { path: @dir, basename: basename, output_ext: output_ext }

    def template
      return "/:path/:basename:output_ext" unless html?
      return "/:path/" if index?

      style = site.config["permalink"].to_s
      return "/:path/:basename/" if style == "pretty" || style.end_with?("/")

      style.include?("/") && !style.end_with?(":output_ext") ? "/:path/:basename" : "/:path/:basename:output_ext"
    end

    def url
      return super if @frontis_origin

      @url ||= begin
        filled = url_placeholders.inject((permalink || template).to_s) do |text, (key, value)|
          text.gsub(":#{key}") { value.to_s }
        end
        Frontis::Host.encode("/#{filled}".gsub("./", "").squeeze("/"))
      end
    end

    def frontis_loose? = true
    def frontis_collection = "pages"
    def frontis_owners = [:pages]
    def frontis_keys = ATTRIBUTES_FOR_LIQUID
    def frontis_key(key) = key == "excerpt" && frontis_rendered? ? frontis_view(key) : public_send(key)

    def frontis_path
      return @frontis_origin.path if @frontis_origin

      relative_path.end_with?(ext.to_s) ? relative_path : relative_path + ext
    end

    def frontis_adopt(site, origin)
      @base = site.source
      @dir = File.dirname("/#{origin.path}")
      process(@name = File.basename(origin.path))
      super
    end

    # The defaults give a layout only if the page's data asks them for its missing keys.
    def frontis_new_data
      frontis_variables["paginator"] = pager if pager
      defaults = site.frontmatter_defaults.all(relative_path, type)
      data.replace(defaults.merge(data, "layout" => data["layout"]))
    end
  end

  class PageWithoutAFile < Page
    def read_yaml(*) = @data ||= {}
  end
end
