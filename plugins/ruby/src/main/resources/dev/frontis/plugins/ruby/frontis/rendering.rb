# frozen_string_literal: true

module Frontis
  # What Java calls while pages render.
  class Rendering
    def initialize(build)
      @build = build
      @registers = {}.compare_by_identity
    end

    def begun? = @begun

    # Returns the methods below that Java must call for each page.
    def steps
      hooks = @build.registry
      converts = @build.site.frontis_converters.all.size > 1
      outputs = %i[post_render post_write].any? { |event| hooks.page_hooks?(event) || hooks.site_hooks?(event) }
      { before_convert: converts, after_convert: converts || hooks.page_hooks?(:post_convert), after_render: outputs }
        .select { |_step, wanted| wanted }.keys
    end

    # Brings the Ruby objects up to date with the finished list of resources.
    def begin
      @build.site.frontis_take(@build.entries.update(Host.resources))
      @begun = true
      @build.changes.show_site
    end

    # Returns what tags and filters may keep for as long as a page renders.
    def registers(page) = @registers[page] ||= { site: @build.site, page: page&.to_liquid, resource: page }

    def filter(name, input, arguments)
      strainer = (@strainer ||= ::Liquid::Strainer.frontis_class).new(::Liquid::Context.frontis_of(nil))
      showing { strainer.public_send(name, as_given(input), *arguments.map { |value| as_given(value) }) }
    end

    # Ruby's Liquid leaves the space before the closing brace in the markup, and plugins count on it.
    def tag(name, markup, call)
      tag = @build.registry.tags[name].new(name, markup.empty? ? +"" : "#{markup} ", ::Liquid::ParseContext.new)
      showing { tag.frontis_render(::Liquid::Context.frontis_of(call)) }
    end

    def template(language, text, file, line, page, layout, content)
      showing(page) { ::Bridgetown::TemplateView.frontis_render(language, text, file, line, page, layout, content) }
    end

    def before_convert(page, text, _whole) = @build.site.frontis_converters.before(page, text)

    def after_convert(page, text, whole)
      text = @build.site.frontis_converters.after(page, text)
      return text unless whole && @build.registry.page_hooks?(:post_convert)

      showing(page) { page.frontis_holding(text) { page.trigger_hooks(:post_convert) } }
    end

    def after_render(page, output, _whole)
      return @final[page] if @final&.key?(page)

      page.output = output
      page.trigger_hooks(:post_render)
      finish(page) if !@finishing && @build.registry.site_hooks?(:post_render)
      page.output.to_s
    end

    def after_write
      @build.entries.all.each { |entry| entry.trigger_hooks(:post_write) if entry.write? }
      @build.registry.trigger(:site, :post_write, @build.site)
      nil
    end

    private

    # Runs the site's Ruby, and then lets Liquid see what it set in the site and in `page`.
    def showing(page = nil)
      result = yield
      @build.changes.show(page) if page
      @build.changes.show_site
      result
    end

    # As in Ruby's Liquid, a page is a drop when it stands alone, and itself within a list.
    def as_given(value) = value.is_a?(Entry) ? value.to_liquid : value

    # The site's hook sees every page's output, so all are rendered when the first one is.
    def finish(first)
      @finishing = true
      pages = @build.entries.all.select(&:write?)
      pages.each { |page| Host.render_output(page.frontis_output_path) unless page.equal?(first) }
      @build.registry.trigger(:site, :post_render, @build.site, @build.site.site_payload)
      done = pages.select { |page| page.instance_variable_get(:@output) }
      @final = done.to_h { |page| [page, page.output.to_s] }.compare_by_identity
    end
  end
end
