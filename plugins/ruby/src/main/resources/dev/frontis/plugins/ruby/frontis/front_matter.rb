# frozen_string_literal: true

module Frontis
  # Gathers values from a block in which each call sets a key: `title "Tea"`.
  class Keys < BasicObject
    # A lambda after `from:` runs in `scope`, whose methods the block itself cannot call.
    def initialize(scope = nil, values = DotHash.new)
      @scope = scope
      @values = values
    end

    def to_h = @values
    def get(key) = @values[key]
    def ___(values) = @values.merge!(values)
    def self.const_missing(name) = ::Object.const_get(name)

    def set(key, value = nil, &block)
      value = Keys.new(@scope).tap_keys(&block) if block
      value = @scope.instance_exec(&value[:from]) if ::Hash === value && ::Proc === value[:from]
      @values[key] = value
    end

    def tap_keys(&block)
      instance_exec(self, &block)
      @values
    end

    def method_missing(name, *arguments, &block)
      return ::Kernel.__send__(name, *arguments, &block) if %i[raise require puts lambda proc].include?(name)
      return get(name) if arguments.empty? && !block

      set(name.to_s.chomp("="), arguments.size > 1 ? arguments : arguments.first, &block)
    end
  end

  # The object in which a block of Ruby front matter runs, and then each lambda among its values.
  class FrontMatter
    attr_reader :data

    def self.read(code, file, line) = new.frontis_read(code, file, line)

    def site = Frontis.build ? Frontis.site : Frontis.lacks("site outside a build")
    def front_matter(&block) = Keys.new(self).tap_keys(&block)
    def inspect = "the front matter"

    def frontis_read(code, file, line)
      values = frontis_scope.eval(code, file, line)
      unless !values.is_a?(Array) && values.respond_to?(:to_h)
        raise Error.new("this Ruby front matter gives #{values.class} and not a hash",
                        "end it with a hash, such as { title: \"Tea\" }, or a front_matter block")
      end
      @data = DotHash.of(values.to_h)
      @data.each { |key, value| @data[key] = instance_exec(&value) if value.is_a?(Proc) }
    end
  end
end

# Defined out here, so that the block sees no constants but the top-level ones.
Frontis::FrontMatter.define_method(:frontis_scope) { binding }
