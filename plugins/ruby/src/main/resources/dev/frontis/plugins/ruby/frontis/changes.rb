# frozen_string_literal: true

module Frontis
  # Tells Java what plugins have changed. What front matter can hold goes into the resources, where
  # feeds and other plugins see it; the rest, such as a list of posts, is only for templates.
  class Changes
    def initialize(build)
      @build = build
    end

    # Returns the handle of the resource that an entry has become.
    def save(entry)
      origin = entry.frontis_origin
      return origin.handle if origin && !entry.frontis_touched?

      url = entry.frontis_url
      stored = origin ? entry.frontis_stored_data : {}
      data = origin ? entry.data : entry.frontis_new_data
      changed = changed(stored, data).select { |_key, value| Values.plain?(value) }
      row = Host.revise(origin&.handle, entry.frontis_path, entry.frontis_collection, url,
                        changed, stored.keys - data.keys, entry.frontis_changed_content, entry.write?)
      @build.entries.rebind(entry, row)
      row.first
    end

    # Gives a saved entry all that `save` could not, which may hold other entries that have been saved.
    def save_extras(entry)
      variables = entry.frontis_variables.compact
      extras = entry.frontis_extras.compact
      @build.entries.rebind(entry, Host.extend_page(entry, variables, extras)) if variables.any? || extras.any?
    end

    # Shows the templates that are still to render what has been set in a page's data.
    def show(entry)
      return unless entry.frontis_data?

      changed(entry.frontis_stored_data, entry.data).each { |key, value| Host.show(entry, key.to_s, value) }
    end

    # Shows them the keys of the site's config and data that have been set since the last call.
    def show_site
      now = @build.site.frontis_keys_now
      unless @site_keys.nil? || now == @site_keys
        @build.site.frontis_extras.each { |key, value| Host.show(nil, key.to_s, value) }
      end
      @site_keys = now
    end

    def changed(before, after)
      after.select { |key, value| !before.key?(key) || before[key] != value }
    end
  end
end
