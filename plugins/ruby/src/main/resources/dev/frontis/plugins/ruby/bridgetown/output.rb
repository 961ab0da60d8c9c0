# frozen_string_literal: true

module Bridgetown
  # Where templates write. All of them share it, so a block writes to whoever is capturing it.
  module Output
    @text = +""

    class << self
      # Bridgetown began to escape in version 0.21.
      attr_accessor :escapes

      def <<(text) = @text << text

      def raw=(value)
        @text << value.to_s
      end

      def escaped=(value)
        @text << (value.html_safe? ? value.to_s : escape(value.to_s))
      end

      def shown=(value)
        escapes ? self.escaped = value : self.raw = value
      end

      def escape(text) = text.html_safe? ? text : Frontis::Utils.html_escape(text)

      # Returns what the block writes; or if that is nothing, the text that it gives.
      def capture(*arguments)
        outer = @text
        @text = +""
        raise Frontis::Error.new("this needs a block, or something to render") unless block_given?

        value = yield(*arguments)
        (@text.empty? && value.is_a?(String) && !value.equal?(@text) ? escape(value) : @text).html_safe
      ensure
        @text = outer
      end
    end
  end

  # The filters of a Serbea expression: {{ title | upcase | link_to: page }}.
  # In the block of `pipe`, each call is such a filter.
  class Pipeline
    attr_reader :value

    def initialize(view, value)
      @view = view
      @value = value
    end

    def filter(name, *given, **named)
      own = @value.respond_to?(name) && !@view.respond_to?(name)
      @value = own ? @value.public_send(name, *given, **named) : @view.public_send(name, @value, *given, **named)
      self
    end

    def |(other) = other
    def method_missing(...) = filter(...)
    def respond_to_missing?(*) = false
  end
end
