# frozen_string_literal: true

module Bridgetown
  class Collection
    include Frontis::Collection
    include Enumerable

    alias resources docs
    alias resources= docs=
    alias static_files files

    def each(&block) = docs.each(&block)
    def last(...) = docs.last(...)
    def [](...) = docs.[](...)
    def deconstruct = docs
    def resources_by_slug = docs.to_h { |resource| [resource.data.slug, resource] }.as_dots
    def resources_by_relative_url = docs.to_h { |resource| [resource.relative_url, resource] }
    def sort_resources! = docs
  end

  class Site
    include Frontis::Site

    alias destination dest
    alias in_destination_dir in_dest_dir

    def root_dir = Frontis::Host.folder
    def in_root_dir(*paths) = File.expand_path(File.join(*paths), root_dir)
    def resources = collections.each_value.flat_map(&:resources)
    alias contents resources

    def generated_pages = @frontis_loose ||= []
    def add_generated_page(page) = generated_pages << page
    def posts = collections["posts"]
    def pages = collections["pages"].resources + generated_pages
    def taxonomies = frontis_view("taxonomies")
    def taxonomy_types = frontis_view("taxonomy_types")
    def tmp_cache = @tmp_cache ||= {}
    def signals = data
    def ssr? = false
    def site_payload = { "site" => Drops::SiteDrop.new(self) }.as_dots
    def frontis_slug_mode = config["slugify_mode"] || "pretty"
    def frontis_view(key) = Frontis::Host.get(Frontis::Host.site_view, key)

    def base_path(strip_slash_only: false)
      path = Frontis::Host.config["base_path"]
      path.empty? && !strip_slash_only ? "/" : path
    end

    def baseurl = base_path(strip_slash_only: true)

    def metadata
      shared = data["site_metadata"] ||= Frontis::DotHash.new
      own = config["locale_overrides"]&.[](locale.to_s) if Frontis.build.rendering?
      own ? shared.merge(own) : shared
    end

    def frontis_locales? = config["available_locales"].size > 1

    def locale
      page = Frontis::Host.current if Frontis.build.rendering?
      (page&.data&.[]("locale") || config["default_locale"]).to_sym
    end

    def frontis_config
      given = Frontis::Host.config
      locale = (given["default_locale"] || "en").to_s.to_sym
      locales = Array(given["available_locales"] || locale).map { |code| code.to_s.to_sym }
      { plugins_dir: "plugins", partials_dir: "_partials", autoload_paths: [], eager_load_paths: [], defaults: [],
        collections: {} }
        .as_dots.merge!(given, root_dir: Frontis::Host.folder, default_locale: locale, available_locales: locales)
    end

    # The keys of `site` in a Liquid template that are not settings.
    def frontis_lists
      @frontis_lists ||= %w[time data metadata resources generated_pages static_files collections tags categories
                            config locale].to_h { |key| [key, method(key)] }
    end

    def frontis_extras
      extras = super
      extras["metadata"] = metadata if extras.key?("data")
      extras
    end

    def frontis_entry(origin)
      (origin.generated ? GeneratedPage : Resource::Base).allocate.frontis_bind(origin)
    end

    def frontis_read(entries)
      %i[post_init post_read].each do |event|
        next unless Frontis.build.registry.page_hooks?(event)

        (entries | resources).each { |entry| entry.trigger_hooks(event) }
      end
    end
  end
end
