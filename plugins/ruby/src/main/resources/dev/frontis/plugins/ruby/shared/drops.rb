# frozen_string_literal: true

module Frontis
  # Reads like a hash, for the drops of pages and of the site, which supply `[]` and `keys`.
  module HashLike
    def key?(key) = keys.include?(key.to_s)
    def fetch(key, default = nil) = key?(key) ? self[key] : (block_given? ? yield(key) : default)
    def dig(key, *rest) = rest.empty? ? self[key] : self[key]&.dig(*rest)
    def to_h = keys.to_h { |key| [key, self[key]] }
    def to_json(*arguments) = to_h.to_json(*arguments)
    def to_liquid = self
    def inspect = "#<#{self.class}>"
    alias has_key? key?
    alias include? key?
    alias to_hash to_h

    def method_missing(name, *arguments, &block)
      return self[name] if arguments.empty? && key?(name)

      {}.respond_to?(name) ? to_h.public_send(name, *arguments, &block) : super
    end

    def respond_to_missing?(name, _all = false) = key?(name)
  end

  # A page as a template sees it.
  module PageDrop
    include HashLike

    def initialize(entry)
      @obj = entry
    end

    def frontis_value = @obj.frontis_value
    def keys = @obj.frontis_keys | @obj.data.keys
    def to_h = (keys - %w[next previous output collection]).to_h { |key| [key, self[key]] }
    def ==(other) = other.is_a?(PageDrop) && @obj.equal?(other.instance_variable_get(:@obj))
    def <=>(other) = self["date"] <=> other["date"]
    def to_s = @obj.to_s

    def [](key)
      name = key.to_s
      return public_send(name) if frontis_added.include?(name.to_sym)

      @obj.frontis_keys.include?(name) ? @obj.frontis_key(name) : @obj.data[name]
    end

    def []=(key, value)
      return @obj.content = value if key == "content" && !Frontis.build.rendering?

      @obj.data[key] = value
      Host.show(@obj, key.to_s, value) if @obj.frontis_rendered?
    end

    def merge!(values) = tap { values.each { |key, value| self[key] = value } }

    # Returns the methods that plugins have added to this class of drop.
    def frontis_added = Frontis.site.frontis_memo[self.class] ||= Frontis.added_methods(self.class)
  end

  # The site as a template sees it.
  module SiteDrop
    include HashLike

    def initialize(site)
      @obj = site
    end

    def frontis_value = Frontis.build.rendering? ? Host.site_view : to_h
    def keys = @obj.frontis_lists.keys | @obj.config.keys

    def [](key)
      list = @obj.frontis_lists[key.to_s]
      list ? list.call : @obj.config[key.to_s]
    end

    def []=(key, value)
      @obj.config[key] = value
    end
  end
end
