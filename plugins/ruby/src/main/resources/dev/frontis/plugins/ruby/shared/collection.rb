# frozen_string_literal: true

module Frontis
  # What the collections of Jekyll and Bridgetown share.
  module Collection
    attr_reader :site, :label, :metadata
    attr_accessor :docs

    def initialize(site, label, metadata = Values.new_hash)
      @site = site
      @label = label.to_s
      @metadata = metadata
      @docs = []
    end

    def relative_directory = "_#{label}"
    def directory = File.join(site.collections_path, relative_directory)
    def write? = metadata["output"] ? true : false
    def files = site.static_files.select { |file| file.path.start_with?("#{directory}/") }
    def inspect = "#<#{self.class} #{label}>"
    def to_s = label

    def to_liquid
      metadata.merge("label" => label, "docs" => docs, "resources" => docs, "output" => write?,
                     "relative_directory" => relative_directory, "directory" => directory)
    end
  end
end
