# frozen_string_literal: true

module Jekyll
  # site.liquid_renderer.file(path).parse(text) gives a template.
  module LiquidRenderer
    def self.file(_path) = Liquid::Template
  end

  # Plugins make one to learn the extension of a document, or to convert a piece of its text.
  class Renderer
    attr_reader :site, :document

    def initialize(site, document, _payload = nil)
      @site = site
      @document = document
    end

    def output_ext = Frontis::Host.output_suffix(document.path)
    def converters = site.converters.select { |converter| converter.matches(document.extname) }
    def convert(text) = converters.inject(text) { |result, converter| converter.convert(result) }

    Frontis.seal(self, :run, :render_document, :render_liquid, :place_in_layouts, :convert)
  end

  # Plugins reopen these to change how Jekyll reads and cleans, which is Frontis's own work.
  %i[Reader PostReader DataReader EntryFilter Cleaner URL].each do |name|
    const_set(name, Class.new).define_singleton_method(:method_added) do |added|
      Frontis.lacks("Jekyll::#{name}##{added} to add or replace")
    end
  end

  Frontis.seal(Page, :write, :destination)
  Frontis.seal(Document, :write, :destination, :url_template, :url_placeholders, :generate_excerpt)
  Frontis.seal(Excerpt, :extract_excerpt)
end
