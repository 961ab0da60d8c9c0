# frozen_string_literal: true

module Bridgetown
  # A part of a page: a class, and beside it a template that runs in the class's objects.
  class Component
    include Renders

    class << self
      attr_accessor :source_location

      def inherited(child)
        child.source_location = Frontis::Faults.places(caller).dig(0, 0)
        super
      end

      # Returns the language, the text and the path of the template, which a subclass may inherit.
      def frontis_template
        Frontis.site.frontis_memo[self] ||= begin
          path = ancestors.grep(Class).take_while { |type| type != Component }
                          .flat_map(&:frontis_candidates).find { |it| File.file?(it) }
          hint = "add #{File.basename(frontis_candidates.first)} beside it"
          raise Frontis::Error.new("the component #{self} has no template", hint) unless path

          [File.extname(path).delete_prefix("."), File.read(path), path]
        end
      end

      def frontis_candidates
        stem = source_location.delete_suffix(".rb")
        own = Frontis::Code.file_name(name.to_s.split("::").last.to_s)
        stems = File.basename(stem) == own ? [stem] : [File.join(stem, own), File.join(File.dirname(stem), own), stem]
        stems.product(%w[.erb .serb .html.erb .html.serb]).map(&:join)
      end
    end

    attr_reader :view_context

    def site = @site || Frontis.site
    def helpers = @helpers ||= TemplateView::Helpers.new(self, site)
    def slots = @slots ||= []
    def before_render = nil
    def render? = true
    def call = nil
    def template = call || Templates.run(self, *self.class.frontis_template, 1) { content }
    def inspect = "#<#{self.class}>"
    def frontis_view = view_context.frontis_view
    def content = @frontis_content ||= @frontis_block && capture(self, &@frontis_block)

    def slot(name, content = nil, replace: false, &block)
      frontis_slot(name, block ? capture(&block) : content.to_s, replace, self)
    end

    # The caller's block fills the slots, so it runs first.
    def slotted(...) = content.then { super }
    def slotted?(...) = content.then { super }

    def render_in(view_context, &block)
      @view_context = view_context
      @frontis_block = block
      @frontis_content = nil
      return "" unless render?

      before_render
      capture do
        value = template
        Output.raw = value unless value.equal?(Output)
        nil
      end
    end

    def method_missing(name, *given, **named, &block)
      return helpers.public_send(name, *given, **named, &block) if helpers.respond_to?(name)

      %i[resource page data collections].include?(name) && view_context ? view_context.public_send(name) : super
    end

    def respond_to_missing?(name, _all = false) = helpers.respond_to?(name)
  end

  # {% ruby_render "shared/card", title: "Tea" %} renders a component from Liquid.
  class RubyRenderTag < Liquid::Tag
    def render(context)
      name, rest = @markup.split(",", 2)
      arguments = rest.to_s.scan(Liquid::TagAttributes).to_h { |key, value| [key.to_sym, context[value]] }
      component = context[name].camelize.constantize.new(**arguments)
      ERBView.new(Frontis::Host.current).render(component)
    end
  end
  Liquid::Template.register_tag("ruby_render", RubyRenderTag)
end
