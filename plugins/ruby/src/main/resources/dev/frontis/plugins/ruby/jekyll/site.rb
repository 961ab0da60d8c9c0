# frozen_string_literal: true

module Jekyll
  class Collection
    include Frontis::Collection

    # Jekyll still passes the methods of an array on to `docs`, as in site.posts.each.
    def method_missing(name, ...) = docs.respond_to?(name) ? docs.public_send(name, ...) : super
    def respond_to_missing?(name, _all = false) = name != :to_ary && docs.respond_to?(name)
  end

  # The front matter that the config's `defaults` give a page which a plugin makes.
  class FrontmatterDefaults
    def initialize(site)
      @site = site
    end

    def find(path, type, key) = all(path, type)[key]

    def all(path, type)
      rules = Array(@site.config["defaults"]).select { |rule| applies?(rule["scope"] || {}, path, type) }
      rules = rules.sort_by.with_index { |rule, index| [rule.dig("scope", "path").to_s.size, index] }
      rules.inject({}) { |values, rule| Utils.deep_merge_hashes(values, rule["values"] || {}) }
    end

    private

    def applies?(scope, path, type)
      folder = scope["path"].to_s.delete_prefix("/")
      (scope["type"].nil? || scope["type"] == type.to_s) &&
        (path.to_s.start_with?(folder) || File.fnmatch?("#{folder}*", path.to_s))
    end
  end

  class Site
    include Frontis::Site

    def pages = @frontis_loose ||= []
    def posts = collections["posts"] ||= Collection.new(self, "posts")
    def documents = collections.each_value.flat_map(&:docs)
    def docs_to_write = documents.select(&:write?)
    def generators = @generators ||= Generator.frontis_in_order.map { |type| type.new(config) }
    def frontmatter_defaults = @frontmatter_defaults ||= FrontmatterDefaults.new(self)
    def permalink_style = config["permalink"].to_sym
    def includes_load_paths = [in_source_dir(config["includes_dir"])]
    def each_site_file(&block) = (pages + static_files + docs_to_write).each(&block)
    def post_attr_hash(key) = frontis_posts_by(key)
    def liquid_renderer = LiquidRenderer
    def theme = nil
    def safe = false
    def incremental?(*) = false
    def frontis_slug_mode = "default"

    %w[baseurl exclude include future unpublished show_drafts].each do |key|
      define_method(key) { config[key] }
    end

    def pages=(pages)
      @frontis_loose = pages
    end

    def site_payload
      { "site" => Drops::SiteDrop.new(self), "jekyll" => { "version" => VERSION, "environment" => Jekyll.env } }
    end

    def frontis_config
      values = Frontis::Host.config
      values.delete("base_path")
      values.delete("url") if values["url"].empty?
      labels = Frontis::Host.collections
      { "plugins" => [], "plugins_dir" => "_plugins", "exclude" => [], "encoding" => "utf-8", "defaults" => [] }
        .merge(values, "source" => Frontis::Host.source_folder, "destination" => Frontis::Host.destination,
                       "collections" => labels)
    end

    # The keys of `site` in a template that are not settings.
    def frontis_lists
      @frontis_lists ||= collections.keys.to_h { |label| [label, -> { collections[label].docs }] }.merge(
        %w[time data pages static_files documents tags categories].to_h { |key| [key, method(key)] },
        "posts" => -> { posts.docs.sort.reverse }, "html_pages" => -> { pages.select(&:html?) },
        "collections" => -> { collections.values }
      )
    end

    def frontis_entry(origin)
      loose = origin.generated ||
              (origin.collection == "pages" && !(collections.key?("pages") && origin.path.include?("_pages/")))
      (loose ? Page : Document).allocate.frontis_adopt(self, origin)
    end

    def frontis_read(entries)
      return unless Frontis.build.registry.page_hooks?(:post_init)

      entries.each(&:frontis_post_init)
    end

    Frontis.seal(self, :process, :reset, :setup, :read, :generate, :render, :cleanup, :write, :site_payload)
  end
end
