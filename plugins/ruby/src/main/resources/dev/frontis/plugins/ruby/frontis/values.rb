# frozen_string_literal: true

module Frontis
  # A thing of Liquid's, such as a loop or a collection, whose keys Java works out on request.
  class View
    def initialize(handle)
      @handle = handle
    end

    def frontis_value = @handle
    def [](key) = Host.get(@handle, key.to_s)
    def keys = Host.keys(@handle)
    def key?(key) = keys.include?(key.to_s)
    def to_h = keys.to_h { |key| [key, self[key]] }
    def to_liquid = self
    def inspect = "#<Liquid::Drop>"
    alias has_key? key?

    def method_missing(name, *arguments, &block)
      return self[name] if arguments.empty? && key?(name)

      {}.respond_to?(name) ? to_h.public_send(name, *arguments, &block) : super
    end

    def respond_to_missing?(name, _all = false) = key?(name)
  end

  # The conversions between Ruby's values and Java's that are easier to write in Ruby.
  module Values
    class << self
      def new_hash = Frontis.build&.dialect == "jekyll" ? {} : DotHash.new
      def view(handle) = View.new(handle)
      def page(path, url) = Frontis.build.entries.at(path, url)
      def site = Frontis.site.to_liquid["site"]
      def date(year, month, day) = Date.new(year, month, day)

      # A time in the site's zone is a local one, so that it knows the zone's name.
      def time(seconds, nanos, offset)
        local = Time.at(seconds, nanos, :nsec)
        local.utc_offset == offset ? local : local.getlocal(offset)
      end

      # Returns what stands for an object that Java has no type for. A drop stands for itself.
      def simplify(value)
        return value.frontis_value if value.respond_to?(:frontis_value)
        return value.to_time if value.is_a?(DateTime)
        return Host.date(value.year, value.month, value.day) if value.is_a?(Date)
        return value.to_f if value.is_a?(Numeric)
        return value.to_liquid if value.respond_to?(:to_liquid)
        return value.to_h if value.is_a?(Struct) || value.respond_to?(:each_pair)

        value.is_a?(Enumerable) ? value.to_a : value.to_s
      end

      # Returns whether front matter can hold a value.
      def plain?(value, depth = 0)
        case value
        when String, Symbol, Numeric, true, false, nil, Time, Date then true
        when Array then depth < 50 && value.all? { |item| plain?(item, depth + 1) }
        when Hash then depth < 50 && value.each_value.all? { |item| plain?(item, depth + 1) }
        else false
        end
      end

      def drop_get(drop, key) = drop.respond_to?(:[]) ? drop[key] : nil
      def drop_has(drop, key) = drop.respond_to?(:key?) && drop.key?(key) ? true : false
      def drop_keys(drop) = drop.respond_to?(:keys) ? drop.keys.map(&:to_s) : []
    end
  end
end
