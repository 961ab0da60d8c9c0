# frozen_string_literal: true

module Bridgetown
  # What resources and generated pages share.
  module Page
    include Frontis::Entry

    KEYS = %w[data content id date path relative_path relative_url absolute_url url summary].freeze

    def data=(values)
      @data = values.as_dots
    end

    def content = super.then { |text| frontis_rendered? ? text&.html_safe : text }
    def url = frontis_url
    def relative_url = site.baseurl + url
    def absolute_url = Frontis::Host.config["url"] + relative_url
    def relative_path = Pathname.new(frontis_path)
    def path = site.in_source_dir(frontis_path)
    def basename_without_ext = File.basename(frontis_path, ".*")
    def extname = File.extname(frontis_path)
    def date = data["date"] || site.time
    def layout = site.layouts[data["layout"].to_s]
    def permalink = data["permalink"]
    def published? = data["published"] != false
    def slots = @slots ||= []
    def id = "repo://#{frontis_collection}.collection/#{frontis_path}"
    def to_liquid = Drops::ResourceDrop.new(self)
    def paginator = Frontis::Host.variable_of(self, "paginator")&.then { |values| Paginator.new(values) }

    # Java knows the translations once pages render. Before that, they are the pages of the same name.
    def all_locales
      return frontis_view("all_locales").to_a if frontis_rendered? && site.frontis_locales?

      (collection&.resources || site.generated_pages).select do |other|
        other.data["slug"] == data["slug"] && other.relative_path.dirname == relative_path.dirname
      end
    end

    def summary
      return summary_extension_output if respond_to?(:summary_extension_output)

      content.to_s.strip.lines.first.to_s.strip.html_safe
    end

    # Before version 1, a page answered for the keys of its front matter, as in post.title.
    def method_missing(name, *) = data.key?(name) ? data[name] : super
    def respond_to_missing?(name, _all = false) = !name.start_with?("to_", "frontis_") && data.key?(name)

    def frontis_path = @frontis_origin ? @frontis_origin.path : @frontis_path
    def frontis_keys = KEYS
    def frontis_key(key) = public_send(key).then { |value| value.is_a?(Pathname) ? value.to_s : value }
    def frontis_new_data = data
    def frontis_extended? = !to_liquid.frontis_added.empty?

    def frontis_stored_data
      stored = super
      stored["date"] = Frontis::Host.date_of(self) || site.time
      stored["locale"] ||= site.config["default_locale"]
      # As in Bridgetown, the locale is a symbol unless the file itself spells it out.
      spelt = Frontis::Host.written_keys(self).include?("locale")
      stored["locale"] = stored["locale"].to_s.to_sym unless spelt
      stored.transform_values! do |value|
        value.is_a?(String) && value.start_with?("site.data.") ? site.data.dig(*value.split(".").drop(2)) : value
      end
    end

    # Returns what Liquid templates must see of this page and front matter cannot hold.
    def frontis_extras
      extras = data.to_h.reject { |_key, value| Frontis::Values.plain?(value) }
      extras["data"] = data unless extras.empty?
      to_liquid.frontis_added.each { |name| extras[name] = to_liquid[name] }
      extras
    end
  end

  module Resource
    def self.register_extension(extension)
      { RubyResource: Base, LiquidResource: Drops::ResourceDrop }.each do |name, type|
        type.include(extension.const_get(name, false)) if extension.const_defined?(name, false)
      end
    end

    # A page, a post or a member of any other collection.
    class Base
      include Page
      include Comparable

      # Returns a resource that a builder adds, as if there were a file at `path` in the collection.
      def self.frontis_new(label, path, data)
        allocate.tap { |resource| resource.frontis_fill(label, path, data) }
      end

      def collection = site.collections[frontis_collection]
      def taxonomies = frontis_view("taxonomies")
      def relations = frontis_view("relations")
      def next_resource = neighbour(1)
      def previous_resource = neighbour(-1)
      alias next next_resource
      alias previous previous_resource
      alias next_doc next_resource
      alias previous_doc previous_resource

      def <=>(other) = ([date, frontis_path] <=> [other.date, other.frontis_path] if other.is_a?(Base))
      def ==(other) = equal?(other)
      def to_h = %i[id absolute_url relative_path relative_url date data content].to_h { |key| [key, public_send(key)] }
      def to_json(*arguments) = to_h.to_json(*arguments)
      def deconstruct_keys(_keys) = to_h

      def frontis_loose? = false
      def frontis_collection = @frontis_origin ? @frontis_origin.collection : @frontis_label
      def frontis_owners = [frontis_collection.to_sym, :resources]

      def frontis_fill(label, path, values)
        @frontis_label = label
        has_folder = label != "pages" && Frontis::Host.collections.key?(label)
        @frontis_path = has_folder ? "_#{label}/#{path}" : path
        @content = values.delete("content").to_s
        day, slug = /\A(?:(\d{4}-\d\d-\d\d)-)?(.*)/.match(basename_without_ext).captures
        implied = { slug: slug, title: Utils.titleize_slug(slug), date: day, categories: [], tags: [] }
        @data = implied.compact.as_dots.merge!(values)
        @data["date"] = Time.parse(@data["date"]) if @data["date"].is_a?(String)
      end

      private

      def neighbour(step)
        all = collection.resources
        all = all.select { |other| other.data["locale"].to_s == data["locale"].to_s } if site.frontis_locales?
        at = all.index { |other| other.equal?(self) }
        all[at + step] if at && at + step >= 0
      end
    end
  end

  # A page with no file, such as one of a paginated list.
  class GeneratedPage
    include Page

    attr_accessor :name, :ext, :basename

    def initialize(site, _base, dir, name, **)
      @site = site
      @dir = dir
      @name = name
      process
      trigger_hooks(:post_init)
    end

    def process(name = @name)
      @ext = File.extname(name)
      @basename = File.basename(name, ".*")
    end

    def [](key) = data[key]
    def collection = nil
    def frontis_path = @frontis_origin ? super : File.join(@dir.to_s, @name).delete_prefix("/")
    def frontis_loose? = true
    def frontis_collection = @frontis_origin&.collection || "pages"
    def frontis_owners = [:generated_pages]
  end
end
