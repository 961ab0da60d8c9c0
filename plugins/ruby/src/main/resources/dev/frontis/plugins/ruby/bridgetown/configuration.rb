# frozen_string_literal: true

module Bridgetown
  # The object in which the block of Bridgetown.configure runs. Any call that it lacks is a setting.
  class Configuration
    # Frontis has these built in, or they add nothing to a built site.
    BUILT_IN = %w[bridgetown-feed bridgetown-paginate bridgetown-seo-tag bridgetown-sitemap parse_routes].freeze
    SERVER = %w[ssr bridgetown-routes].freeze
    REQUIRE_DENYLIST = []

    def initialize(values)
      @values = values
      @started = []
    end

    def config = self
    def context = :static
    def get(key) = @values[key]
    def set(key, value) = @values[key] = value
    def only(*contexts, &block) = (instance_exec(&block) if contexts.include?(context))
    def except(*contexts, &block) = (instance_exec(&block) unless contexts.include?(context))
    def hook(...) = Hooks.register(...)
    def roda = nil

    # Constants are found whatever their capitals, so there is nothing to tell an inflector.
    def inflector = Struct.new(:configure).new
    def inspect = "the config"
    alias [] get
    alias []= set

    def builder(type = nil, &block)
      type = Class.new(Builder, &block) if block
      type.register
    end

    def source_manifest(layouts: nil, components: nil, content: nil, contents: {}, **)
      contents = contents.to_h { |label, folder| [label.to_s == "pages" ? "" : "_#{label}", folder] }
      mounts = [["_layouts", layouts], ["_components", components], ["", content], *contents]
      Frontis.build.registry.mounts.concat(mounts.select(&:last).map { |at, folder| [at, folder.to_s] })
      Frontis::Code.folders << components.to_s if components
    end

    def init(name, require_gem: true, require_initializer: true, **options, &block)
      name = name.to_s
      return if @started.include?(name)

      @started << name
      options.merge!(Frontis::Keys.new(self).tap_keys(&block).to_h.symbolize_keys) if block
      return no_server(name) if SERVER.include?(name)

      own = Frontis.site.in_root_dir("config", "#{name}.rb")
      require own if require_initializer && File.file?(own)
      require_named(name) if require_gem
      initializer = Bridgetown.initializers[name]
      initializer ? initializer.call(self, **options) : keep_options(name, options)
    end

    def method_missing(name, *arguments, &block)
      key = name.to_s.chomp("=")
      return @values[key] = Frontis::Keys.new(self, @values[key].to_h.as_dots.dup).tap_keys(&block) if block
      return @values[key] if arguments.empty?

      value = arguments.first
      merged = value.is_a?(Hash) && @values[key].is_a?(Hash) && !name.end_with?("=")
      @values[key] = merged ? @values[key].deep_merge(value.as_dots) : value
    end

    def respond_to_missing?(name, _all = false) = @values.key?(name)

    private

    def require_named(name)
      return read_dotenv if name == "dotenv" && !Frontis::Host.gems.key?(name)

      require name unless BUILT_IN.include?(name) || REQUIRE_DENYLIST.include?(name.to_sym)
    end

    # The built-in feed and sitemap take their options from the config.
    def keep_options(name, options)
      @values[name.delete_prefix("bridgetown-")] = options if BUILT_IN.include?(name) && options.any?
    end

    def no_server(name)
      Frontis::Host.warn("#{name} needs a server, so its routes are not built", "", Frontis::Faults.places(caller))
    end

    def read_dotenv
      path = Frontis.site.in_root_dir(".env")
      return unless File.file?(path)

      File.read(path).scan(/^(?:export )?(\w+)=(["']?)(.*)\2$/) { |name, _quote, value| ENV[name] ||= value }
    end
  end

  # How a gem for Bridgetown before 1.2 names its folders.
  module PluginManager
    def self.new_source_manifest(**folders) = Configuration.new(Frontis.site.config).source_manifest(**folders)
  end
end
