# frozen_string_literal: true

module Frontis
  # Loads a site's Ruby, and forgets it when it has changed, so that one runtime serves a preview.
  module Code
    # The layer's own constants. They are loaded anew with the site's Ruby, which may reopen them.
    LAYER = %i[Addressable Bridgetown HashWithDotAccess I18n Jekyll Kramdown Liquid SafeYAML].freeze

    @load_path = $LOAD_PATH.dup
    @namespaces = []
    @folders = []

    class << self
      # The folders in which a missing constant is looked for, by the name of its file.
      attr_reader :folders

      # Returns what the block gave when it last ran with this fingerprint, or else runs it afresh.
      def loaded(fingerprint)
        return @loaded if fingerprint == @fingerprint

        @fingerprint = nil
        forget
        @loaded = yield
        @fingerprint = fingerprint
        @loaded
      end

      # Returns the constant `name` as seen from `scope`, from the file or folder of its name, or nil.
      def find(scope, name)
        outer = scope.equal?(Object) ? [] : scope.name.to_s.split("::")
        outer.size.downto(0) do |depth|
          owner = outer.first(depth).inject(Object) { |found, part| found.const_get(part) }
          found = define(owner, name, [*outer.first(depth), name.to_s].join("/").downcase.delete("_"))
          return found if found
        end
        nil
      end

      def file_name(constant)
        constant.gsub(/([A-Z\d]+)([A-Z][a-z])/, '\1_\2').gsub(/([a-z\d])([A-Z])/, '\1_\2').downcase
      end

      private

      # Returns the files and folders by their paths less underscores, so that any acronym finds its file.
      def index
        (@indexes ||= {})[@folders.dup] ||= @folders.reverse.each_with_object({}) do |folder, all|
          Dir.glob("**/*", base: folder).each { |path| all[path.downcase.delete("_")] = "#{folder}/#{path}" }
        end
      end

      def define(owner, name, path)
        if (file = index["#{path}.rb"])
          require file
          owner.const_get(name, false) if owner.const_defined?(name, false)
        elsif index.key?(path) && File.directory?(index[path])
          return owner.const_get(name, false) if owner.const_defined?(name, false)

          @namespaces << name if owner.equal?(Object)
          owner.const_set(name, Module.new)
        end
      end

      def forget
        if @loaded_before
          forget_constants
          forget_methods
          $LOADED_FEATURES.reject! { |file| File.absolute_path?(file) && sites?([file]) }
        end
        @loaded_before = true
        $LOAD_PATH.replace(@load_path | $LOAD_PATH.select { |path| path.to_s.start_with?("uri:") })
        @namespaces.clear
        @folders.clear
        @indexes = nil
      end

      def forget_constants
        Object.constants.each do |name|
          next unless LAYER.include?(name) || @namespaces.include?(name) ||
                      (!Object.autoload?(name) && sites?(Object.const_source_location(name)))

          Object.send(:remove_const, name)
        end
      end

      def forget_methods
        [Object, String, Array, Hash, Integer, Time].each do |owner|
          (owner.instance_methods(false) + owner.private_instance_methods(false)).each do |name|
            owner.remove_method(name) if sites?(owner.instance_method(name).source_location)
          end
        end
      end

      def sites?(location)
        file = location&.first
        file && !file.start_with?("uri:") && File.absolute_path?(file)
      end
    end

    # Looks for a missing constant in the folders of plugins and components.
    module Lookup
      def const_missing(name) = (Code.find(self, name) unless Code.folders.empty?) || super
    end
    Module.prepend(Lookup)
  end
end
