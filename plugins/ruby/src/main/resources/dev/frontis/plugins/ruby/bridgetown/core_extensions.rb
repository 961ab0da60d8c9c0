# frozen_string_literal: true

# The additions to Ruby's own classes that Bridgetown's templates count on. They are loaded once.

module Frontis
  # Text that is HTML already, and so is not escaped. Adding other text to it escapes that text.
  class SafeText < String
    def html_safe? = true
    def html_safe = self
    def to_s = self
    def concat(other) = super(other.html_safe? ? other : Utils.html_escape(other))
    def +(other) = dup.concat(other)
    alias << concat
  end
end

class Object
  def html_safe? = false
  def blank? = respond_to?(:empty?) ? empty? : !self
  def present? = !blank?
  def presence = (self if present?)
  def in?(group) = group.include?(self)
  alias within? in?

  def try(name = nil, *arguments, &block)
    return if nil?
    return yield(self) if name.nil?

    public_send(name, *arguments, &block) if respond_to?(name)
  end

  def deep_dup
    return transform_values(&:deep_dup) if is_a?(Hash)

    is_a?(Array) ? map(&:deep_dup) : dup
  end
end

class Module
  def delegate(*names, to:, allow_nil: false)
    names.each do |name|
      define_method(name) do |*given, **named, &block|
        target = to.start_with?("@") ? instance_variable_get(to) : __send__(to)
        target.public_send(name, *given, **named, &block) unless allow_nil && target.nil?
      end
    end
  end
end

class Numeric
  def html_safe? = true
end

class String
  def frontis_extended = true
  def html_safe = Frontis::SafeText.new(self)
  def blank? = match?(/\A[[:space:]]*\z/)
  def squish = gsub(/[[:space:]]+/, " ").strip
  def indent(width) = gsub(/^(?=.)/, " " * width)
  def to_date = Date.parse(self)
  def to_time = Time.parse(self)
  alias starts_with? start_with?
  alias ends_with? end_with?

  def truncate(most, omission: "...", separator: nil)
    return dup if length <= most

    room = [most - omission.length, 0].max
    self[0, (rindex(separator, room) if separator) || room] + omission
  end
end

class Array
  def second = self[1]
  def third = self[2]
  def compact_blank = reject(&:blank?)
  def exclude?(item) = !include?(item)
end

class Hash
  def with_dot_access = Frontis::DotHash.of(self)
  alias as_dots with_dot_access
  alias with_indifferent_access with_dot_access

  def symbolize_keys = to_h.transform_keys(&:to_sym)
  def stringify_keys = to_h.transform_keys(&:to_s)
  def deep_merge(other) = Frontis::Utils.deep_merge_hashes(self, other)
end
