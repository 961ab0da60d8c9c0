# frozen_string_literal: true

module Frontis
  # A layout, which plugins may read and not change.
  class Layout
    attr_reader :name

    def initialize(name)
      @name = name
    end

    def data = parsed[0]
    def content = parsed[1].freeze
    def relative_path = parsed[2]
    def path = File.join(Host.source_folder, relative_path)
    def ext = File.extname(relative_path)
    def inspect = "#<Layout #{name}>"
    alias label name

    private

    def parsed
      @parsed ||= begin
        folders = [Frontis.site.config["layouts_dir"], "_layouts"].uniq
        files = folders.flat_map { |folder| Host.list(folder).map { |path| [path, path.delete_prefix("#{folder}/")] } }
        path, = files.find { |_path, file| file.delete_suffix(File.extname(file)) == @name }
        [*Host.parse(path, Host.read(path).first), path]
      end
    end
  end

  # What the sites of Jekyll and Bridgetown share.
  module Site
    attr_accessor :config, :keep_files
    attr_writer :data, :static_files

    def frontis_start
      @config = frontis_config
      @keep_files = @config["keep_files"]
      @source = Host.source_folder
    end

    attr_reader :source

    def dest = Host.destination
    def time = @time ||= Host.time
    def data = @data ||= Host.data
    def inspect = "#<#{self.class}>"
    def to_liquid = site_payload
    def in_source_dir(*paths) = paths.inject(source) { |base, path| Utils.within(base, path) }
    def in_dest_dir(*paths) = paths.inject(dest) { |base, path| Utils.within(base, path) }
    def in_cache_dir(*paths) = File.join(Host.folder, ".#{Frontis.build.dialect}-cache", *paths)
    def collections_path = in_source_dir(config["collections_dir"])
    def collection_names = collections.keys
    def file_read_opts = { encoding: "bom|utf-8" }
    def converters = frontis_converters.all
    def frontis_converters = @frontis_converters ||= Converters.new(self)
    def frontis_memo = @frontis_memo ||= {}
    def frontis_static_files = @static_files
    def categories = frontis_posts_by("categories")
    def tags = frontis_posts_by("tags")

    def find_converter_instance(type)
      converters.find { |converter| converter.instance_of?(type) } || raise("there is no #{type}")
    end
    alias getConverterImpl find_converter_instance

    def layouts
      @layouts = Host.layouts.to_h { |name| [name, Layout.new(name)] }.freeze if @layouts.nil? || @layouts.empty?
      @layouts
    end

    def collections
      @collections ||= Host.collections.each_with_object(Values.new_hash) do |(label, metadata), all|
        all[label] = Frontis.build.tool::Collection.new(self, label, metadata)
      end
    end

    # Before the site is read there are none, and that is not remembered.
    def static_files
      return @early_files ||= [] unless @frontis_read

      @static_files ||= Host.files.map.with_index do |(path, url, data), index|
        folder = File.dirname("/#{path}")
        Frontis.build.tool::StaticFile.new(self, source, folder, File.basename(path)).frontis_bind(index, url, data)
      end + (@early_files || [])
    end

    def frontis_early_data
      early = @data || {}
      @early_data = early.reject { |_key, value| Values.plain?(value) }
      @data = nil
      early.select { |_key, value| Values.plain?(value) }
    end

    # Sorts Java's resources into the site's lists.
    def frontis_take(entries)
      early = @frontis_read ? [] : frontis_entries
      data.merge!(@early_data) if !@frontis_read && @early_data&.any?
      @frontis_read = true
      static_files if @early_files&.any?
      @static_files&.reject! { |file| file.is_a?(Entry) && file.frontis_origin }
      groups = (entries | early).group_by { |entry| entry.frontis_collection unless entry.frontis_loose? }
      collections.each { |label, collection| collection.docs = groups[label] || [] }
      @frontis_loose = groups[nil] || []
    end

    def frontis_keys_now = [config.to_a, @data&.to_a]
    def frontis_entries = collections.each_value.flat_map(&:docs) + (@frontis_loose ||= [])

    # Returns what templates must see of plugins' changes to the config and the data.
    def frontis_extras
      extras = Frontis.build.changes.changed(frontis_config, config).except(*frontis_lists.keys)
      extras["data"] = @data if @data && @data != Host.data
      extras
    end

    private

    def frontis_posts_by(key)
      groups = Hash.new { |all, term| all[term] = [] }
      collections["posts"].docs.each { |post| Array(post.data[key]).each { |term| groups[term] << post } }
      groups.each_value { |posts| posts.sort!.reverse! }
    end
  end
end
