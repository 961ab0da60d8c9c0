# frozen_string_literal: true

module Liquid
  # The variables where a tag stands, or those of the page in hand with some of a plugin's over them.
  class Context
    def self.frontis_of(call) = new.frontis_at(call)

    def initialize(environments = {}, scope = {}, registers = {}, *)
      @own = [environments, scope].flatten.inject({}) { |all, more| all.merge(more.to_h) }
      @own.reject! { |_name, value| value.is_a?(Frontis::SiteDrop) }
      @given_registers = registers
    end

    def frontis_at(call)
      @call = call
      self
    end

    def frontis_call = @call

    def registers
      @registers ||= Frontis.build.rendering.registers(Frontis::Host.current).merge!(@given_registers)
    end

    def [](expression)
      text = expression.to_s.strip
      return if text.empty?

      value = @call ? Frontis::Host.call_evaluate(@call, text) : Frontis::Host.evaluate(text, @own)
      value.is_a?(Frontis::Entry) ? value.to_liquid : value
    end
    alias find_variable []

    def []=(name, value)
      @shadowed[name] = self[name] if @shadowed && !@shadowed.key?(name)
      @call ? Frontis::Host.call_assign(@call, name.to_s, value) : @own[name.to_s] = value
    end

    def key?(expression) = !self[expression].nil?
    alias has_key? key?

    def merge(values) = values.each { |name, value| self[name] = value }
    def evaluate(value) = value.respond_to?(:evaluate) ? value.evaluate(self) : value
    def invoke(filter, *arguments) = Strainer.frontis_class.new(self).public_send(filter, *arguments)

    # Plugins read and set variables through these lists, each of which here holds all of them.
    def scopes = [self]
    def environments = [self]

    # What the block sets lasts until the block ends.
    def stack(values = {})
      outer = @shadowed
      @shadowed = {}
      merge(values)
      yield
    ensure
      shadowed = @shadowed
      @shadowed = nil
      merge(shadowed)
      @shadowed = outer
    end

    def frontis_render(source)
      @call ? Frontis::Host.call_render(@call, source) : Frontis::Host.render(source, @own)
    end

    def inspect = "#<Liquid::Context>"
  end
end
