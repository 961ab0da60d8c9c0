# frozen_string_literal: true

module Jekyll
  # What pages and documents share.
  module Convertible
    include Frontis::Entry

    def [](key) = data[key]
    def permalink = data["permalink"]
    def published? = data["published"] != false
    def to_liquid(_keys = nil) = Drops::DocumentDrop.new(self)
    def destination(dest) = File.join(dest, frontis_output_path)
    def url = frontis_given_url

    def read_yaml(base, name, _options = {})
      file = site.in_source_dir(base, name)
      unless File.file?(file)
        Jekyll.logger.warn("there is no file #{file.delete_prefix("#{site.source}/")}, so this page is empty")
        return @data ||= {}
      end
      @data, text = Frontis::Host.parse(file, File.read(file))
      @content = text.sub(/\A\s*\n/, "")
      @data
    end

    # Frontis renders and writes the page with all the others, so this only takes note.
    def render(_layouts, payload)
      @frontis_deferred = true
      frontis_variables.merge!(payload.to_h.except("site", "jekyll", "page"))
    end

    def do_layout(payload, layouts) = render(layouts, payload)

    # Jekyll removes a page that is in none of its lists, unless `keep_files` names it.
    def write(_dest)
      Frontis.build.written(self) if site.keep_files.any? { |kept| frontis_output_path.start_with?(kept) }
    end

    def output
      found = super
      Frontis.lacks("output of a page before pages render") if found.nil? && @frontis_deferred
      found
    end

    def frontis_adopt(site, origin)
      @site = site
      frontis_bind(origin)
    end

    def frontis_url = url
    def frontis_touched? = super || !Frontis.own?(method(:url))
    def frontis_post_init = trigger_hooks(:post_init)
    def frontis_new_data = data

    def frontis_extended?
      !Frontis.own?(method(:to_liquid)) || !Drops::DocumentDrop.new(self).frontis_added.empty?
    end

    # Returns what templates must see of this page and front matter cannot hold.
    def frontis_extras
      extras = data.reject { |_key, value| Frontis::Values.plain?(value) || value.is_a?(Excerpt) }
      drop = Drops::DocumentDrop.new(self)
      drop.frontis_added.each { |name| extras[name] = drop[name] }
      return extras if Frontis.own?(method(:to_liquid))

      own = to_liquid.to_h
      extras.merge(own.reject { |key, value| frontis_keys.include?(key) || drop[key] == value })
    end
  end
end
