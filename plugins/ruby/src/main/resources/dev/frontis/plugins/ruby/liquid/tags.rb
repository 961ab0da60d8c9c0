# frozen_string_literal: true

module Liquid
  # A tag with no body. One is made each time that the tag is rendered.
  class Tag
    attr_reader :tag_name, :parse_context
    alias options parse_context

    def self.frontis_body = :none
    def self.parse(name, markup, _tokens, parse_context) = new(name, markup, parse_context)

    def initialize(tag_name, markup, parse_context)
      @tag_name = tag_name
      @markup = markup
      @parse_context = parse_context
    end

    def name = self.class.name.downcase
    def raw = "#{@tag_name} #{@markup}"
    def line_number = nil
    def blank? = false
    def render(_context) = +""
    def render_to_output_buffer(context, output) = output << Array(render(context)).join
    def inspect = "#<#{self.class}>"

    def frontis_render(context)
      output = +""
      render_to_output_buffer(context, output)
      output
    end

    Frontis.seal(self, :parse, :unknown_tag)
  end

  # A tag with a body, which `super` renders.
  class Block < Tag
    def self.frontis_body = :liquid
    def render(context) = Frontis::Host.call_body(@frontis_call || context.frontis_call)
    def block_name = @tag_name

    def frontis_render(context)
      @frontis_call = context.frontis_call
      @body = Body.new(@frontis_call)
      super
    end

    def nodelist = @body.nodelist

    # The body of a block, as one node.
    Body = Struct.new(:call) do
      def render(_context) = Frontis::Host.call_body(call)
      def nodelist = [render(nil)]
    end
  end

  # A block whose body is not rendered.
  class Raw < Block
    def self.frontis_body = :raw
  end
end
