# frozen_string_literal: true

# Jekyll, as far as plugins use it.
module Jekyll
  VERSION = "4.3.1"

  class << self
    def env = Frontis::Host.environment
    def logger = @logger ||= Frontis::Log.new
    def sites = [Frontis.site]
    def configuration(overrides = {}) = Utils.deep_merge_hashes(Frontis.site.frontis_config, overrides)
    def sanitized_path(base, path) = Utils.within(base, path)

    def frontis_load(site, files)
      named = Array(site.config["plugins"]) + Array(site.config["gems"]) + Frontis::Host.features
      (named & Frontis::Host.gems.keys).each { |gem| require gem }
      files.each { |file| require file }
      {}
    end

    def frontis_start(_site) = nil

    def frontis_generate(site)
      site.generators.each { |generator| generator.generate(site) }
    end
  end

  module Utils
    extend Frontis::Utils
  end

  # Plugins reopen this module to add a filter, or include it to call one.
  module Filters
    include Frontis::Filters
    URLFilters = DateFilters = GroupingFilters = self
  end

  module Errors
    class FatalException < RuntimeError; end
    class InvalidConfigurationError < FatalException; end
  end

  module Hooks
    def self.register(owners, event, priority: :normal, &block)
      Frontis.build.registry.hook(owners, event, priority, block)
    end

    def self.trigger(owner, event, *arguments) = Frontis.build.registry.trigger(owner, event, *arguments)
  end

  module External
    def self.require_with_graceful_fail(names) = Array(names).each { |name| require name }
  end

  Cache = Frontis::Cache
  Layout = Frontis::Layout

  class Plugin
    extend Frontis::Plugin

    def initialize(_config = {}); end
    def inspect = "#<#{self.class}>"
  end

  class Generator < Plugin
    def generate(_site) = nil
  end

  class Converter < Plugin
    def self.highlighter_prefix(*) = nil
    def self.highlighter_suffix(*) = nil

    def initialize(config = {})
      super
      @config = config
    end
  end

  module Converters
    class Markdown < Converter
      def matches(suffix) = Frontis::Host.markdown?("a#{suffix}")
      def output_ext(_suffix) = ".html"
      def convert(text) = Frontis::Host.markdown(text.to_s)

      def self.method_added(name)
        Frontis.lacks("#{self}##{name} to replace") if equal?(Markdown) && name == :convert
        super
      end
    end
  end

  # A class that adds a command to Jekyll's program loads, and is never run.
  class Command; end

  class StaticFile
    include Frontis::StaticFile
  end

  module Drops
    class Drop < Liquid::Drop
      def self.mutable(*) = nil

      def initialize(object)
        super()
        @obj = object
      end

      def liquid_method_missing(key) = respond_to?(:fallback_data, true) ? fallback_data[key] : nil
    end

    class DocumentDrop
      include Frontis::PageDrop
    end

    class SiteDrop
      include Frontis::SiteDrop
    end

    # Frontis makes URLs itself, so a new placeholder here would have no effect.
    class UrlDrop
      def self.method_added(name) = Frontis.lacks("way to add the placeholder :#{name} to Jekyll's URLs")
    end
  end
end

Frontis.use "jekyll/site", "jekyll/convertible", "jekyll/page", "jekyll/document", "jekyll/tags",
            "jekyll/internals"
