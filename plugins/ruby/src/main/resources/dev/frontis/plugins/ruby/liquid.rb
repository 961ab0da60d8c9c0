# frozen_string_literal: true

# The classes of Ruby's Liquid that plugins build on. Frontis's own Liquid parses and renders.
module Liquid
  VERSION = "4.0.4"

  QuotedString = /"[^"]*"|'[^']*'/
  QuotedFragment = /#{QuotedString}|(?:[^\s,|'"]|#{QuotedString})+/
  TagAttributes = /(\w[\w-]*)\s*:\s*(#{QuotedFragment})/
  VariableSegment = /[\w-]/
  VariableSignature = /\(?[\w\-.\[\]]\)?/
  VariableStart = /\{\{/
  VariableEnd = /\}\}/

  class Error < StandardError; end
  class ArgumentError < Error; end
  class SyntaxError < Error; end
  class StandardError < Error; end

  # What a tag is given as its third argument.
  class ParseContext < Hash
    def line_number = nil
    def options = self
  end

  # Text that is rendered by Frontis's Liquid.
  class Template
    class << self
      attr_accessor :error_mode

      def register_filter(filters) = Frontis.build.registry.filters << filters
      def register_tag(name, tag) = Frontis.build.registry.tags[name.to_s] = tag
      def tags = Frontis.build.registry.tags
      def parse(source, _options = nil) = new.parse(source)
    end

    def parse(source, _options = nil)
      @source = source.to_s
      self
    end

    def render(given = {}, *)
      return @source.dup unless @source.match?(/\{[{%]/)

      given.is_a?(Context) ? given.frontis_render(@source) : Context.new(given).frontis_render(@source)
    end
    alias render! render

    def warnings = []
    def errors = []
  end

  # Lets plugins parse a piece of markup now and look it up later.
  class Variable
    def initialize(markup, _options = nil)
      @markup = markup
    end

    def self.parse(markup) = new(markup)
    def render(context) = context[@markup]
    alias evaluate render
  end
  Expression = VariableLookup = Variable

  # An object whose public methods are its keys in a template.
  class Drop
    attr_writer :context

    def liquid_method_missing(_key) = nil
    def key?(_key) = true
    def keys = Frontis.added_methods(self.class).select { |name| method(name).arity.zero? } - [:to_s]
    def to_liquid = self
    def to_s = self.class.name

    def [](key)
      name = key.to_s.to_sym
      Frontis.added_methods(self.class).include?(name) ? public_send(name) : liquid_method_missing(key)
    end
    alias invoke_drop []
  end

  Environment = Template
  def Template.default = self
end

Frontis.use "liquid/context", "liquid/tags", "liquid/strainer"
