# frozen_string_literal: true

module Frontis
  # What Jekyll::Utils and Bridgetown::Utils have in common.
  module Utils
    extend self

    ENTITIES = { "&" => "&amp;", "<" => "&lt;", ">" => "&gt;", '"' => "&quot;", "'" => "&#39;" }.freeze

    def slugify(text, mode: nil, cased: false)
      Host.slugify(text.to_s, (mode || Frontis.site.frontis_slug_mode).to_s, cased) unless text.nil?
    end

    def titleize_slug(slug) = slug.split(/[-_ ]/).map(&:capitalize).join(" ")
    def xml_escape(text) = text.to_s.gsub(/[&<>"]/, ENTITIES)
    def html_escape(text) = text.to_s.gsub(/[&<>"']/, ENTITIES)
    def has_yaml_header?(file) = File.open(file, "rb", &:gets).to_s.match?(/\A---\s*\n/)
    def has_liquid_construct?(text) = text.to_s.match?(/\{[{%]/)
    def merged_file_read_opts(site, options) = site.file_read_opts.merge(options)
    def parse_date(text, _message = nil) = Time.parse(text.to_s).localtime
    def deep_merge_hashes!(under, over) = under.replace(deep_merge_hashes(under, over))
    def symbolize_hash_keys(hash) = hash.to_h.transform_keys(&:to_sym)
    def stringify_hash_keys(hash) = hash.transform_keys(&:to_s)

    def deep_merge_hashes(under, over)
      under.to_h.merge(over.to_h) do |_key, old, new|
        next old if new.nil?

        old.is_a?(Hash) && new.is_a?(Hash) ? deep_merge_hashes(old, new) : new
      end
    end

    def pluralized_array_from_hash(hash, singular, plural)
      value = hash[singular] ? [hash[singular]] : hash[plural]
      (value.is_a?(String) ? value.split : Array(value)).flatten.compact
    end

    # Joins two paths so that the result cannot leave the first.
    def within(base, path)
      inner = File.expand_path(path.to_s.sub(/\A~/, "/~"), "/")
      return inner if inner == base || inner.start_with?("#{base}/")

      inner == "/" ? base : File.join(base, inner)
    end
  end
end
