# frozen_string_literal: true

module Jekyll
  # Jekyll's own tags, for plugins that wrap one. Each hands its markup to Frontis's tag.
  module Tags
    { IncludeTag: "include", IncludeRelativeTag: "include_relative", Link: "link", PostUrl: "post_url" }
      .each do |name, tag|
        type = const_set(name, Class.new(Liquid::Tag))
        type.define_method(:render) { |context| context.frontis_render("{% #{tag} #{@markup} %}") }
        Frontis.seal(type, :tag_includes_dirs, :locate_include_file, :read_file, :load_cached_partial,
                     :page_path, :parse_params, :render_variable)
      end

    class HighlightBlock < Liquid::Block
      def render(context)
        code = super
        context.stack("code__" => code) do
          context.frontis_render("{% highlight #{@markup} %}{{ code__ }}{% endhighlight %}")
        end
      end

      Frontis.seal(self, :render_rouge, :render_codehighlighter, :add_code_tag)
    end
  end
end
