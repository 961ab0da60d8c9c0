# frozen_string_literal: true

module Frontis
  # One build, up to the point where pages render. Java calls the public methods in their order here.
  class Build
    attr_reader :dialect, :site, :registry, :entries, :changes, :rendering

    def initialize(dialect, fingerprint, files)
      Frontis.build = self
      @dialect = dialect
      @entries = Entries.new(self)
      @changes = Changes.new(self)
      @rendering = Rendering.new(self)
      @written = []
      @pages = []
      ENV["TZ"] = Host.zone
      ENV["#{dialect.upcase}_ENV"] = Host.environment
      @loaded, @settings = Code.loaded(fingerprint) { load_code(files) }
      @registry = @loaded.dup
      new_site
    end

    def tool = @dialect == "jekyll" ? ::Jekyll : ::Bridgetown
    def rendering? = @rendering.begun?

    # Returns the settings that the site's Ruby gives, and the folders that its gems bring.
    def configure
      before = @site.frontis_config
      @site.config.merge!(@settings)
      %i[after_init after_reset].each { |event| @registry.trigger(:site, event, @site) }
      changed = @changes.changed(before, @site.config)
      @unplain = changed.reject { |_key, value| Values.plain?(value) }
      [changed.select { |_key, value| Values.plain?(value) }, @registry.mounts]
    end

    # Runs the builders, and returns the names of all that Java must call.
    def extensions
      ENV["TZ"] = Host.zone
      @site.config.replace(@site.frontis_config.merge(@unplain))
      tool.frontis_start(@site)
      {
        "filters" => ::Liquid::Strainer.frontis_names,
        "tags" => @registry.tags.transform_values(&:frontis_body),
        "placeholders" => @registry.placeholders.keys,
        "converters" => @site.frontis_converters.frontis_claims,
        "render_steps" => @rendering.steps
      }
    end

    # Returns what builders put into the data before the data files were read.
    def data = @site.frontis_early_data

    def placeholder(name, row)
      @registry.placeholders[name].call(@site.frontis_entry(Entry::Origin.new(*row)))
    end

    # Runs the hooks of reading and the generators. Returns all resources but the new pages.
    def read(rows)
      found = @entries.update(rows)
      @site.frontis_take(found)
      @site.frontis_read(found)
      @registry.trigger(:site, :post_read, @site)
      tool.frontis_generate(@site)
      @pages, kept = listed.partition { |entry| entry.frontis_origin.nil? && entry.frontis_loose? }
      kept.map { |entry| @changes.save(entry) }
    end

    # Returns the places in Java's list of the static files that remain, or nil for all.
    def files = @site.frontis_static_files&.grep(StaticFile)&.filter_map(&:frontis_index)

    def pages = @pages.map { |page| @changes.save(page) }

    # Runs the hooks that come before rendering. Returns the resources that they changed or added.
    def prepare(rows)
      @site.frontis_take(@entries.update(rows))
      before_rendering
      all = listed
      touched = all.select { |entry| entry.frontis_touched? || entry.frontis_extended? }
      gone = (@entries.all - all).map(&:frontis_origin)
      touched.each do |entry|
        old = entry.frontis_origin
        @changes.save(entry)
        gone << old if old && old.url != entry.frontis_url
      end
      touched.each { |entry| @changes.save_extras(entry) }
      # By now a resource can only be replaced, so one that has gone or moved stays, with no output.
      gone.map { |origin| Host.hide(origin.handle) } + touched
    end

    # Returns what templates must see of the changes to the config and the data.
    def variables = @site.frontis_extras

    # Returns the static files that plugins added.
    def assets
      added = (@site.frontis_static_files || []).grep(StaticFile).reject(&:frontis_index)
      added.filter_map(&:frontis_asset)
    end

    # Notes a page that a generator wrote, as Jekyll's older plugins do.
    def written(page) = @written << page

    def markdown(text) = @site.frontis_converters.markdown(text)
    def begin_rendering = @rendering.tap(&:begin)

    private

    def load_code(files)
      @registry = Registry.new
      Host.gems.each_value { |folder| $LOAD_PATH << "#{folder}/lib" }
      %w[utils filters drops site collection plugins].each { |name| require "#{HOME}/shared/#{name}.rb" }
      Frontis.use "liquid", "stand_ins", @dialect
      new_site
      settings = tool.frontis_load(@site, files)
      [@registry, settings]
    end

    def new_site
      @site = tool::Site.allocate
      @site.frontis_start
    end

    def listed = (@site.frontis_entries + @written + (@site.frontis_static_files || []).grep(Entry)).uniq

    def before_rendering
      payload = @site.site_payload
      given = payload.keys
      @registry.trigger(:site, :pre_render, @site, payload)
      shared = payload.except(*given)
      listed.each do |entry|
        entry.frontis_variables.merge!(shared) unless shared.empty?
        next unless @registry.page_hooks?(:pre_render)

        own = payload.merge("page" => entry.to_liquid)
        entry.trigger_hooks(:pre_render, own)
        added = own.except("page", *given)
        entry.frontis_variables.merge!(added) unless added.empty?
      end
    end
  end
end
