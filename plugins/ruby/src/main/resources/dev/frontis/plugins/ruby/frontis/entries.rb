# frozen_string_literal: true

module Frontis
  # Keeps one Ruby object for each of Java's resources, through all the steps of a build.
  class Entries
    def initialize(build)
      @build = build
      @by_address = {}
    end

    # Returns the entries of the resources that `rows` describe, in their order.
    def update(rows)
      @all = rows.map do |row|
        origin = Entry::Origin.new(*row)
        entry = @by_address[[origin.path, origin.url]]
        if entry.nil?
          entry = @by_address[[origin.path, origin.url]] = @build.site.frontis_entry(origin)
        elsif !Host.same(entry.frontis_origin.handle, origin.handle)
          entry.frontis_replace(origin)
        end
        entry
      end
    end

    # Notes that `entry` now stands for the resource that `row` describes.
    def rebind(entry, row)
      origin = Entry::Origin.new(*row)
      @by_address[[origin.path, origin.url]] = entry.frontis_bind(origin)
    end

    def all = @all || []
    def at(path, url) = @by_address[[path, url]]
  end
end
