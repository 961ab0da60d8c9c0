# frozen_string_literal: true

module Frontis
  # A file that is copied as it is: one of the site's, or one that a plugin adds.
  module StaticFile
    attr_reader :name, :site, :frontis_index

    def initialize(site, base, dir, name, collection = nil)
      @site = site
      @base = base
      @dir = dir
      @name = name
      @collection = collection
    end

    # Makes this the file at `index` of Java's list.
    def frontis_bind(index, url, data)
      @frontis_index = index
      @url = url
      @data = data
      self
    end

    def data = @data ||= Values.new_hash
    def path = File.join(*[@base, @dir, @name].compact)
    def relative_path = File.join(*[@dir, @name].compact)
    def extname = File.extname(@name)
    def basename = File.basename(@name, extname)
    def url = @url || File.join("/", destination_rel_dir.to_s, @name)
    def destination_rel_dir = @dir
    def destination(dest) = File.join(dest, Host.decode(url))
    def modified_time = File.mtime(path)
    def mtime = modified_time.to_i
    def modified? = true
    def write? = true
    def inspect = "#<#{self.class} #{relative_path}>"

    def to_liquid
      data.merge("path" => relative_path, "name" => name, "basename" => basename, "extname" => extname,
                 "url" => url, "modified_time" => (modified_time if File.exist?(path)))
    end

    def write(dest)
      FileUtils.mkdir_p(File.dirname(destination(dest)))
      FileUtils.cp(path, destination(dest))
      true
    end

    # Returns the URL and the bytes of a file that a plugin added, or nil if it writes nothing. A
    # subclass may make the bytes in `write`, or may have put them in the destination already.
    def frontis_asset
      require "tmpdir"
      Dir.mktmpdir("frontis") do |folder|
        write(folder)
        file = [destination(folder), destination(site.dest)].find { |it| File.file?(it) }
        [destination(folder).delete_prefix(folder).squeeze("/"), Host.bytes(File.binread(file))] if file
      end
    end
  end
end
