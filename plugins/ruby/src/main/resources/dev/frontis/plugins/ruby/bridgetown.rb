# frozen_string_literal: true

require "pathname"

Frontis.use "bridgetown/core_extensions", "bridgetown/inflections" unless "".respond_to?(:frontis_extended)

# Bridgetown, as far as templates and plugins use it.
module Bridgetown
  VERSION = "2.2.2"
  CODE_NAME = "Verdant River City"

  # A text that answers questions about itself: Bridgetown.env.production?
  class Environment < String
    def method_missing(name, *) = name.end_with?("?") ? self == name.to_s.chop : super
    def respond_to_missing?(name, _all = false) = name.end_with?("?")
  end

  class << self
    def env = Environment.new(Frontis::Host.environment)
    alias environment env

    def logger = @logger ||= Frontis::Log.new
    def configuration(*) = Frontis.site.config
    def sanitized_path(base, path) = Utils.within(base, path)
    def configure(&block) = Configuration.new(Frontis.site.config).then { |it| it.instance_exec(it, &block) }
    def initializer(name, **, &block) = initializers[name.to_s] = block
    def initializers = @initializers ||= {}
    def refine(value) = value

    # Returns the settings that config/initializers.rb and the gems give.
    def frontis_load(site, files)
      before = site.frontis_config
      Output.escapes = !older_than_escaping?(site)
      plugins = Array(site.config["plugins_dir"]).map { |folder| site.in_root_dir(folder) }
      Frontis::Code.folders.concat(plugins) << site.in_source_dir(site.config["components_dir"])
      (Frontis::Host.features & Frontis::Host.gems.keys).each { |gem| require gem }
      load_initializers(site)
      first, rest = files.partition { |file| File.basename(file) == "site_builder.rb" }
      (first + rest).each { |file| require file }
      Frontis.build.changes.changed(before, site.config)
    end

    def frontis_start(site)
      builders = Builder.descendants.select { |type| type.method_defined?(:build) && type.frontis_wanted? }
      Frontis::Registry.by_priority(builders, &:priority).each { |type| type.new(type.name, site).frontis_build }
      Frontis.build.registry.trigger(:site, :pre_read, site)
    end

    def frontis_generate(site)
      classes = Generator.descendants.map { |type| [type.priority, -> { type.new(site.config).generate(site) }] }
      Frontis::Registry.by_priority(classes + Frontis.build.registry.generators, &:first).each { |it| it.last.call }
    end

    private

    def older_than_escaping?(site)
      lock = site.in_root_dir("Gemfile.lock")
      File.file?(lock) && File.read(lock).match?(/^ {4}bridgetown \(0\.(1?\d|20)\./)
    end

    def load_initializers(site)
      path = site.in_root_dir("config", "initializers.rb")
      load path if File.file?(path)
      Array(site.config["autoload_paths"]).each do |entry|
        Frontis::Code.folders << site.in_root_dir(entry.is_a?(Hash) ? entry["path"] : entry)
      end
    end
  end

  module Utils
    extend Frontis::Utils

    # Takes away the indentation that a template gave to a block of Markdown.
    def self.reindent_for_markdown(text)
      indent = text.to_s[/^[ \t]*(?=\S)/].to_s.size
      indent < 4 ? text.to_s : text.to_s.gsub(/^[ \t]{1,#{indent}}/, "")
    end
  end

  module Current
    def self.site = Frontis.site
    def self.sites = { main: site }
    def self.preloaded_configuration = site.config
  end

  # Plugins reopen this module to add a filter, or include it to call one.
  module Filters
    include Frontis::Filters
    URLFilters = DateFilters = self

    %i[obfuscate_link reading_time strip_extname in_locale t l].each do |name|
      define_method(name) { |*given, **named| Frontis::Filters.apply(name, *given, **named) }
    end

    def titleize(input) = Utils.titleize_slug(input.to_s)
    def truncate_words(...) = truncatewords(...)
  end

  module Hooks
    def self.register(owners, event, priority: :normal, **, &block)
      Frontis.build.registry.hook(owners, event, priority, block)
    end

    def self.register_one(...) = register(...)
    def self.trigger(owner, event, *arguments) = Frontis.build.registry.trigger(owner, event, *arguments)
  end

  # Frontis's Ruby has these methods everywhere, so `using` it changes nothing.
  module Refinements; end

  Cache = Frontis::Cache
  Layout = Frontis::Layout

  class Plugin
    extend Frontis::Plugin

    def initialize(_config = {}); end
  end

  class Generator < Plugin; end

  class Converter < Plugin
    def self.input(suffixes = nil) = @input ||= Array(suffixes).map { |suffix| ".#{suffix}" }

    def initialize(config = {})
      super
      @config = config
    end

    def matches(suffix, _page = nil) = self.class.input.include?(suffix.downcase)
    def output_ext(_suffix) = ".html"
  end

  module Converters
    class Markdown < Converter
      def matches(suffix, _page = nil) = Frontis::Host.markdown?("a#{suffix}")
      def convert(text, _page = nil) = Frontis::Host.markdown(text.to_s)
    end
  end

  class StaticFile
    include Frontis::StaticFile

    def relative_url = Frontis::Host.config["base_path"] + url
    def date = modified_time
  end

  module Drops
    class ResourceDrop
      include Frontis::PageDrop
    end

    class SiteDrop
      include Frontis::SiteDrop
    end
  end
end

module HashWithDotAccess
  class Hash < Frontis::DotHash
    def initialize(values = {})
      super()
      merge!(values)
    end
  end
end

Frontis.use(*%w[configuration site resource paginator builder output templates helpers html_helpers
                view component i18n].map { |name| "bridgetown/#{name}" })
