# frozen_string_literal: true

module Bridgetown
  # Content that one template gives a name, for another to place.
  Slot = Struct.new(:name, :content, :context)

  # What templates and components share. Each supplies `slots` and `helpers`.
  module Renders
    def capture(*arguments, &block) = Output.capture(*arguments, &block)
    def slotted?(name) = slots.any? { |slot| slot.name == name.to_s }
    def pipe(value = nil, &block) = Pipeline.new(self, value).tap { |it| it.instance_exec(&block) }.value
    def assign_to(value, name) = instance_variable_set("@#{name}", value).then { nil }

    def slotted(name, default = nil, &block)
      found = slots.select { |slot| slot.name == name.to_s }
      return found.map(&:content).join.html_safe if found.any?

      block ? capture(&block) : default.to_s
    end

    def render(item = nil, **locals, &block)
      return capture(&block) if item.nil? && !locals.key?(:template)
      return item.render_in(self, &block).to_s.html_safe if item.respond_to?(:render_in)
      return frontis_write(item) if item.is_a?(Proc) || (item.html_safe? && item.include?("<"))

      partial(item, **locals, &block)
    end

    def partial(name = nil, template: nil, locals: {}, **more, &block)
      language, text, file = frontis_partial((name || template).to_s)
      locals = locals.to_h.symbolize_keys.merge(more)
      locals[:content] = capture(&block) if block
      Templates.run(frontis_view, language, text, file, 1, locals) { locals[:content] }
    end

    def liquid_render(name, **arguments, &block)
      arguments[:content] = capture(&block) if block
      Frontis::Host.component(name.to_s, arguments).html_safe
    end

    private

    def frontis_write(item) = Output.tap { Output.raw = item.is_a?(Proc) ? item.call : item }

    def frontis_slot(name, content, replace, context)
      slots.reject! { |slot| slot.name == name.to_s } if replace
      slot = Slot.new(name.to_s, content, context)
      Hooks.trigger(:slots, :pre_render, slot)
      slot.content = yield(slot.content) if block_given?
      Hooks.trigger(:slots, :post_render, slot)
      slots << slot
      nil
    end

    def frontis_partial(name)
      Frontis.site.frontis_memo[[:partial, name]] ||= begin
        stem = File.join(Frontis.site.config["partials_dir"], name.sub(%r{[^/]*\z}) { |file| "_#{file}" })
        found = Templates::SUFFIXES.lazy.filter_map { |suffix| Frontis::Host.read("#{stem}.#{suffix}")&.unshift(suffix) }
        found.first || raise(Frontis::Error.new("there is no partial \"#{name}\"", "add #{stem}.erb"))
      end
    end
  end

  # The object in which a page's body, a layout or a partial runs.
  class TemplateView
    include Renders

    class << self
      def frontis_render(language, text, file, line, page, layout, content)
        # A layout can be rendered again, as in a preview, and must not fill its slots twice.
        page.slots.reject! { |slot| slot.context.equal?(layout ? Frontis.site.layouts[layout] : page) }
        view = ERBView.new(page, layout && Frontis.site.layouts[layout], content&.html_safe)
        Templates.run(view, language, text, file, line) { view.content }
      end

      def virtual_view = new_with_data
      def new_with_data(path = "VIRTUAL", **data) = new(Resource::Base.frontis_new("pages", path, data.as_dots))
      def render(...) = virtual_view.render(...)
      def helper(name, &block) = Helpers.define_method(name, &block)
    end

    attr_reader :resource
    alias page resource

    def initialize(resource, layout = nil, content = nil)
      @resource = resource
      @frontis_layout = layout
      @frontis_content = content
    end

    def site = Frontis.site
    def data = resource.data
    def collections = site.collections
    def site_drop = site.site_payload["site"]
    def layout = @frontis_layout || resource.layout
    def content = @frontis_content
    def paginator = @paginator ||= resource.paginator
    def slots = resource.slots
    def helpers = @helpers ||= Helpers.new(self, site)
    def inspect = "the template"
    def frontis_view = self
    def helper(name, &block) = define_singleton_method(name, &block)

    def slot(name, content = nil, replace: false, transform: true, &block)
      markdown = transform && @frontis_layout.nil? && Frontis::Host.markdown?(resource.frontis_path)
      frontis_slot(name, block ? capture(&block) : content.to_s, replace, @frontis_layout || resource) do |text|
        markdown ? Frontis::Host.markdown(text) : text
      end
    end

    # A bare name is a key of the page's data, or a variable that a generator gave the page.
    def method_missing(name, *given, **named, &block)
      bare = given.empty? && named.empty? && block.nil?
      return data[name] if bare && data.key?(name) && !frontis_takes_nothing?(name)
      return helpers.public_send(name, *given, **named, &block) if helpers.respond_to?(name)

      variable = Frontis::Host.variable_of(resource, name) if bare && resource.frontis_origin
      variable.nil? ? super : variable
    end

    def respond_to_missing?(name, _all = false) = helpers.respond_to?(name)

    private

    def frontis_takes_nothing?(name)
      Helpers.method_defined?(name) && !Frontis::Filters::NAMES.include?(name) &&
        [0, -1].include?(Helpers.instance_method(name).arity)
    end
  end

  class ERBView < TemplateView; end
  RubyTemplateView = TemplateView
  SerbeaView = ERBView
end
