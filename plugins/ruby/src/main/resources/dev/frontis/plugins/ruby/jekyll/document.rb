# frozen_string_literal: true

module Jekyll
  # The start of a document. It is text to any method that it lacks.
  class Excerpt
    def initialize(doc)
      @doc = doc
    end

    def content = Frontis::Host.source(@doc).partition(@doc.excerpt_separator).first
    def ==(other) = other.is_a?(Excerpt)

    def to_s
      return @doc.frontis_view("excerpt").to_s if @doc.frontis_rendered?

      Frontis::Host.markdown?(@doc.frontis_path) ? Frontis::Host.markdown(content) : content
    end
    alias output to_s
    alias to_str to_s
    alias to_liquid to_s

    def to_json(*arguments) = to_s.to_json(*arguments)
    def method_missing(name, ...) = "".respond_to?(name) ? to_s.public_send(name, ...) : super
    def respond_to_missing?(name, _all = false) = "".respond_to?(name)
  end

  # A post, or a member of any other collection.
  class Document
    include Convertible
    include Comparable

    KEYS = %w[content output path relative_path url id date collection next previous excerpt].freeze
    YAML_FRONT_MATTER_REGEXP = /\A(---\s*\n.*?\n?)^((---|\.\.\.)\s*$\n?)/m
    DATED = /\A(\d{2,4}-\d{1,2}-\d{1,2})-(.*)\z/

    attr_reader :path, :collection

    def initialize(path, relations = {})
      @site = relations[:site]
      @collection = relations[:collection]
      @path = path
      data.merge!(site.frontmatter_defaults.all(relative_path, type), "categories" => [], "tags" => [])
      trigger_hooks(:post_init)
    end

    def read(_options = {})
      defaults = data
      @data = defaults.merge(read_yaml(File.dirname(path), basename))
      day, slug = DATED.match(basename_without_ext)&.captures
      data["date"] ||= Time.parse(day) if day
      data["slug"] ||= slug || basename_without_ext
      data["title"] ||= Utils.titleize_slug(data["slug"])
    end

    def relative_path = path.delete_prefix("#{site.collections_path}/")
    def cleaned_relative_path = relative_path.delete_suffix(extname).delete_prefix(collection.relative_directory)
    def basename = File.basename(path)
    def basename_without_ext = File.basename(path, ".*")
    def extname = File.extname(path)
    def type = collection.label.to_sym
    def date = data["date"] ||= site.time
    def draft? = data["draft"] ? true : false
    def id = File.join(File.dirname(url), (data["slug"] || basename_without_ext).to_s)
    def excerpt_separator = (data["excerpt_separator"] || site.config["excerpt_separator"]).to_s
    def next_doc = neighbour(1)
    def previous_doc = neighbour(-1)
    def related_posts = (site.posts.docs.last(11).reverse - [self]).first(10)
    def merge_data!(other, source: nil) = Utils.deep_merge_hashes!(data, other)
    def write? = @frontis_origin ? super : collection.write?
    def ==(other) = equal?(other)

    def <=>(other)
      return unless other.respond_to?(:data)

      order = data["date"] <=> other.data["date"]
      order.nil? || order.zero? ? path <=> other.path : order
    end

    # Jekyll still answers for the keys of the front matter, as in post.title.
    def method_missing(name, *) = data.key?(name.to_s) ? data[name.to_s] : super
    def respond_to_missing?(name, _all = false) = !name.start_with?("to_") && data.key?(name.to_s)

    def frontis_loose? = false
    def frontis_collection = collection.label
    def frontis_path = @frontis_origin ? @frontis_origin.path : path.delete_prefix("#{site.source}/")
    def frontis_owners = [type, :documents]
    def frontis_keys = KEYS

    def frontis_adopt(site, origin)
      @collection = site.collections[origin.collection]
      @path = File.join(site.source, origin.path)
      super
    end

    def frontis_key(key)
      case key
      when "path" then relative_path
      when "collection" then collection.label
      when "next" then next_doc&.to_liquid
      when "previous" then previous_doc&.to_liquid
      when "excerpt" then data["excerpt"]&.to_s
      else public_send(key)
      end
    end

    def frontis_stored_data
      stored = super
      stored["date"] = Frontis::Host.date_of(self) || site.time
      stored["excerpt"] ||= Excerpt.new(self) unless site.config["excerpt_separator"].to_s.empty?
      stored
    end

    # In Jekyll this hook comes before the front matter is read, which therefore wins.
    def frontis_post_init
      super
      own = Frontis::Host.written_keys(self)
      data.merge!(frontis_stored_data.slice(*own)) if @data
    end

    private

    def neighbour(step)
      at = collection.docs.index { |doc| doc.equal?(self) }
      collection.docs[at + step] if at && at + step >= 0
    end
  end
end
