# frozen_string_literal: true

module Bridgetown
  # Makes a method of each template, once, with the template's own file and lines.
  module Templates
    SUFFIXES = %w[erb serb rb].freeze
    DEEPEST = 100

    @compiled = {}
    @depth = 0

    class << self
      # Runs a template in `scope`. `language` is one of the SUFFIXES.
      def run(scope, language, text, file, line, locals = {}, &block)
        compiled = compile(scope.class, language, text, file, line, locals.keys)
        raise Frontis::Error.new("this template renders itself without end") if @depth > DEEPEST

        begin
          @depth += 1
          Output.capture do
            value = compiled.bind_call(scope, locals, &block)
            Output.raw = value if language == "rb" && !value.equal?(Output)
            nil
          end
        ensure
          @depth -= 1
        end
      end

      private

      def compile(owner, language, text, file, line, names)
        key = [owner, file, line, names]
        known = @compiled[key]
        return known.last if known&.first == text

        compiled = define(owner, Frontis::Host.compile(language, text, file, line), file, line, names)
        @compiled[key] = [text, compiled]
        compiled
      end

      def define(owner, code, file, line, names)
        locals = (names.map(&:to_s).grep(/\A[a-z_]\w*\z/) - RESERVED).map { |name| "#{name} = locals[:#{name}]; " }
        start = "def frontis_template(locals); _out = ::Bridgetown::Output; #{locals.join}"
        owner.class_eval("#{start}#{code}\nend", file, line)
        owner.instance_method(:frontis_template).tap { owner.remove_method(:frontis_template) }
      end
    end

    # A partial finds a value of such a name in `locals`.
    RESERVED = %w[alias and begin break case class def do else end ensure false for if in module next nil not
                  or redo rescue retry return self super then true unless until when while yield locals].freeze
  end
end
