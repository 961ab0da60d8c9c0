# frozen_string_literal: true

# The part of the Ruby layer that stays for as long as the runtime does. Java defines Frontis::Host,
# through which Ruby asks about the site, and calls the methods below and those of Frontis::Build.
module Frontis
  HOME = File.dirname(__FILE__)

  # A fault in the site's Ruby that the layer found. Its message is shown without a class name.
  class Error < StandardError
    attr_reader :hint

    def initialize(message, hint = "")
      super(message)
      @hint = hint
    end
  end

  class << self
    # The build on whose behalf Ruby is running.
    attr_accessor :build

    def site = build.site

    # Loads files of the layer, again if they were loaded before.
    def use(*names) = names.each { |name| load "#{HOME}/#{name}.rb" }

    def start(dialect, fingerprint, files) = Build.new(dialect, fingerprint, files)

    def front_matter(code, file, line) = FrontMatter.read(code, file, line)

    def fault(message, hint) = raise(Error.new(message, hint))

    def describe(error) = Faults.describe(error)

    def lacks(thing, hint = "write this without it; the manual's page on Ruby lists what there is")
      raise Error.new("Frontis's Ruby has no #{thing}", hint)
    end

    # Refuses new definitions of methods whose work Java does, since nothing would call them.
    def seal(owner, *names)
      owner.define_singleton_method(:method_added) do |name|
        if names.include?(name)
          raise Error.new("Frontis does the work of #{owner}##{name} itself, so it cannot be replaced",
                          "use a hook, a generator, a filter or a tag of your own")
        end
        super(name)
      end
    end

    def own?(method) = method.source_location&.first&.start_with?(HOME)

    # Returns the public methods that the site's own Ruby gave a class or a module.
    def added_methods(owner)
      (owner.public_instance_methods - Object.public_instance_methods).reject do |name|
        own?(owner.instance_method(name))
      end
    end
  end
end

require "date"
require "time"

Frontis.use "frontis/libraries", "frontis/faults", "frontis/values", "frontis/dot_hash",
            "frontis/front_matter", "frontis/registry", "frontis/code", "frontis/entry",
            "frontis/entries", "frontis/static_file", "frontis/changes", "frontis/build",
            "frontis/rendering"
