# frozen_string_literal: true

module Frontis
  # The class methods of generators, converters and builders.
  module Plugin
    def priority(value = nil) = value ? @priority = value : @priority || :normal
    def safe(value = nil) = value.nil? ? @safe : @safe = value
    def frontis_children = @frontis_children ||= []
    def descendants = frontis_children.flat_map { |child| [child, *child.descendants] }
    def frontis_in_order = Registry.by_priority(descendants, &:priority)

    def inherited(child)
      frontis_children << child
      super
    end
  end

  # Runs the site's own converters around Frontis's Markdown, as their priorities place them.
  class Converters
    def initialize(site)
      @site = site
      @tool = Frontis.build.tool
      @own = @tool::Converter.frontis_in_order.reject { |type| type == @tool::Converters::Markdown }
                             .map { |type| type.new(site.config) }
    end

    def all = @all ||= [@tool::Converters::Markdown.new(@site.config), *@own]
    def before(page, text) = run(page, text) { |rank| rank > Registry.rank(:normal) }
    def after(page, text) = run(page, text) { |rank| rank <= Registry.rank(:normal) }
    def markdown(text) = (@processor ||= processor.new(@site.config)).convert(text).to_s

    # Returns the extension of the output for each extension that only the site's Ruby converts.
    # "markdown" stands for a processor that takes the place of Frontis's Markdown.
    def frontis_claims
      claims = processor ? { "markdown" => "html" } : {}
      return claims if @own.empty?

      Host.list("").map { |path| File.extname(path) }.uniq.each do |suffix|
        converter = @own.find { |it| it.matches(suffix) } unless suffix.empty?
        next if converter.nil? || Host.markdown?("a#{suffix}")

        output = converter.output_ext(suffix)
        claims[suffix.downcase] = output.delete_prefix(".") unless output == suffix
      end
      claims
    end

    private

    def processor
      name = @site.config["markdown"].to_s
      markdown = @tool::Converters::Markdown
      markdown.const_get(name) if name.match?(/\A[A-Z]\w*\z/) && markdown.const_defined?(name, false)
    end

    def run(page, text)
      suffix = File.extname(page.frontis_path)
      @own.inject(text) do |result, converter|
        next result unless yield(Registry.rank(converter.class.priority)) && converter.matches(suffix)

        converter.convert(*[result, page].first(converter.method(:convert).arity == 2 ? 2 : 1)).to_s
      end
    end
  end

  # Jekyll.logger and Bridgetown.logger. A warning joins the build's other problems.
  class Log
    attr_accessor :log_level

    def debug(*) = nil
    def info(topic, message = nil) = $stderr.puts([topic, message].compact.join(" "))
    def abort_with(topic, message = nil) = raise(Error, [topic, message].compact.join(" "))

    def warn(topic, message = nil)
      Host.warn([topic, message].compact.join(" ").strip, "", Faults.places(caller))
    end
    alias error warn
  end

  # Jekyll::Cache and Bridgetown::Cache, kept in memory.
  class Cache < Hash
    def initialize(_name) = super()
    def getset(key) = fetch(key) { self[key] = yield }
  end
end
