# frozen_string_literal: true

# The few calls that plugins make of the gems which Jekyll and Bridgetown load. An installed gem is
# used instead.

if Frontis::Host.gems.key?("kramdown")
  autoload :Kramdown, "kramdown"
else
  module Kramdown
    # Converts with the site's Markdown settings.
    class Document
      def initialize(text, _options = {})
        @text = text
      end

      def to_html = Frontis::Host.markdown(@text.to_s)
    end

    # Plugins reopen these to change how pages are converted, which would have no effect.
    %i[Converter Parser].each { |name| autoload name, "#{Frontis::HOME}/no_kramdown.rb" }
  end
end

module SafeYAML
  def self.load(text, *) = YAML.safe_load(text, permitted_classes: [Date, Time, Symbol], aliases: true)
  def self.load_file(path, *) = load(File.read(path))
end

autoload :Addressable, "addressable/uri"
