# frozen_string_literal: true

module Frontis
  # Bridgetown's hash: data.title, data[:title] and data["title"] are the same.
  class DotHash < Hash
    def self.of(value)
      case value
      when DotHash then value
      when Hash then new.merge!(value)
      when Array then value.any? { |item| item.instance_of?(Hash) } ? value.map { |item| of(item) } : value
      else value
      end
    end

    def [](key) = super(key.to_s)
    def key?(key) = super(key.to_s)
    def fetch(key, ...) = super(key.to_s, ...)
    def delete(key, &block) = super(key.to_s, &block)
    def dig(key, *rest) = super(key.to_s, *rest)
    def values_at(*keys) = super(*keys.map(&:to_s))
    def slice(*keys) = DotHash.of(super(*keys.map(&:to_s)))
    def except(*keys) = DotHash.of(super(*keys.map(&:to_s)))
    def select(&block) = block ? DotHash.of(super) : super
    def reject(&block) = block ? DotHash.of(super) : super
    def merge(...) = dup.merge!(...)
    def to_dot_h = self

    def []=(key, value)
      super(key.to_s, DotHash.of(value))
    end

    def merge!(*others)
      others.each do |other|
        other.each_pair do |key, value|
          self[key] = block_given? && key?(key) ? yield(key.to_s, self[key], value) : value
        end
      end
      self
    end

    alias has_key? key?
    alias include? key?
    alias member? key?
    alias store []=
    alias update merge!

    def method_missing(name, *arguments)
      key = name.to_s
      return self[key.chop] = arguments.first if key.end_with?("=")

      arguments.empty? && !key.start_with?("to_") ? self[key] : super
    end

    def respond_to_missing?(name, _all = false) = key?(name)
  end
end
