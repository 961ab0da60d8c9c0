# frozen_string_literal: true

module Bridgetown
  # A plugin, whose `build` method adds helpers, tags, filters, generators, hooks and resources.
  class Builder
    extend Frontis::Plugin

    class << self
      def register = Frontis.build.registry.builders << self
      def before_build(name = nil, &block) = frontis_steps[:before] << (block || name)
      def after_build(name = nil, &block) = frontis_steps[:after] << (block || name)
      def frontis_steps = @frontis_steps ||= { before: [], after: [] }

      def frontis_wanted?
        Frontis.build.registry.builders.include?(self) || ancestors.drop(1).any? { |it| it.name == "SiteBuilder" }
      end
    end

    attr_reader :name, :site, :filters, :filters_context, :resource

    def initialize(name = nil, site = nil)
      @name = name
      @site = site || Frontis.site
    end

    def config = site.config
    def helpers = @helpers || TemplateView.virtual_view.helpers
    def hook(...) = Hooks.register(...)
    def placeholder_processors = Frontis.build.registry.placeholders
    def permalink_placeholder(key, &block) = placeholder_processors[key.to_s] = block
    def inspect = "#<#{self.class}>"
    def inspect_html(*) = Frontis.lacks("inspectors, which need a gem with native code", "use a post_render hook")
    alias inspect_xml inspect_html

    def generator(method_name = nil, priority: :low, &block)
      Frontis.build.registry.generators << [priority, block || method(method_name)]
    end

    def helper(name, method_name = nil, helpers_scope: false, &block)
      frontis_define(TemplateView::Helpers, name, block || method(method_name || name), helpers_scope) do |helpers|
        @helpers = helpers
      end
    end

    def liquid_filter(name, method_name = nil, filters_scope: false, &block)
      filters = Module.new
      frontis_define(filters, name, block || method(method_name || name), filters_scope) do |strainer|
        @filters = strainer
        @filters_context = strainer.instance_variable_get(:@context)
      end
      Liquid::Template.register_filter(filters)
      Frontis.build.registry.filter_names << name.to_sym
    end

    def liquid_tag(name, method_name = nil, as_block: false, &block)
      body = block || method(method_name || name)
      tag = Class.new(as_block ? Liquid::Block : Liquid::Tag) { attr_reader :context, :content }
      tag.define_method(:render) do |context|
        @context = context
        @content = super(context) if as_block
        body.call(*[@markup.strip, self].first(body.lambda? && body.arity >= 0 ? body.arity : 2))
      end
      Liquid::Template.register_tag(name, tag)
    end

    def define_resource_method(name, class_scope: false, &block)
      owner = class_scope ? Resource::Base.singleton_class : Resource::Base
      frontis_define(owner, name, block || method(name), !block.nil?) { |resource| @resource = resource }
    end

    def add_resource(label, path, &block)
      values = Frontis::Keys.new(self).tap_keys(&block)
      collection = site.collections[label] ||= Collection.new(site, label, { output: true }.as_dots)
      Resource::Base.frontis_new(label.to_s, path, values).tap { |resource| collection.resources << resource }
    end

    def frontis_build
      steps = self.class.ancestors.reverse.select { |type| type.respond_to?(:frontis_steps) }.map(&:frontis_steps)
      [*steps.flat_map { |it| it[:before] }, :build, *steps.flat_map { |it| it[:after] }].each do |step|
        step.is_a?(Proc) ? instance_exec(&step) : __send__(step)
      end
    end

    private

    # Gives `owner` a method that runs `body`: as its own, or else after telling this builder who called.
    def frontis_define(owner, name, body, as_own, &called_by)
      return owner.define_method(name, &body) if as_own

      owner.define_method(name) do |*given, **named, &block|
        called_by.call(self)
        named.empty? ? body.call(*given, &block) : body.call(*given, **named, &block)
      end
    end
  end
end
