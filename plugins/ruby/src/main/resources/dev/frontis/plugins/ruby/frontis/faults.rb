# frozen_string_literal: true

module Frontis
  # Words what Ruby raised, for Java to report at the user's line.
  module Faults
    FRAME = /\A(.+?):(\d+)(?::in .*)?\z/
    SYNTAX = /\A(.+?):(\d+): (.*)/
    LAYER = /\b(Jekyll|Liquid|Bridgetown|Kramdown)(::|:Module)/
    NO_GEM = "if it is a gem, name it in the Gemfile and run \"frontis install\"; " \
             "a gem with native code cannot be used"
    NOT_IN_LAYER = "check the spelling; Frontis has only the parts of Jekyll and Bridgetown that " \
                   "the manual's page on Ruby lists"

    class << self
      # Returns the message, the hint, and each file and line that led to it, innermost first.
      def describe(error)
        places = places(error.backtrace || [])
        if error.is_a?(SyntaxError) && (found = SYNTAX.match(error.message))
          return [found[3], "", [[found[1], found[2].to_i], *places]]
        end

        [*words(error), places]
      end

      def places(frames)
        frames.filter_map do |frame|
          file, line = FRAME.match(frame)&.captures
          [file, line.to_i] unless file.nil? || file.start_with?("uri:") || file.end_with?(".java")
        end.uniq
      end

      private

      def name_hint(error, message)
        return "write _1 for a block's parameter; `it` is newer than this Ruby, 3.1" if error.name == :it

        LAYER.match?(message) ? NOT_IN_LAYER : ""
      end

      def words(error)
        message = error.message.gsub(/:0x\h+/, "").strip
        case error
        when Error then [message, error.hint]
        when LoadError then ["there is no Ruby library \"#{message[/-- (.*)/, 1] || message}\"", NO_GEM]
        when NameError then [message[0, 240], name_hint(error, message)]
        when SystemExit then ["the site's Ruby stopped the build (#{message})", ""]
        else ["#{message} (#{error.class})", ""]
        end
      end
    end
  end
end
