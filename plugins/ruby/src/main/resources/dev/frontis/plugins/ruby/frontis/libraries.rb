# frozen_string_literal: true

module Frontis
  # Finds libraries without RubyGems, which takes longer to start than most sites take to build.
  module Libraries
    # What the layer itself stands in for.
    PROVIDED = %r{\A(jekyll|liquid|bridgetown|bridgetown-core|bridgetown-builder|bundler|
                  active_support|kramdown|kramdown-parser-gfm)(/|\.rb\z|\z)}x

    # Gems that JRuby packs beside its standard library, such as REXML.
    PACKED = "uri:classloader:/META-INF/jruby.home/lib/ruby/gems/shared/gems"

    # Jekyll and Bridgetown load these, so plugins use them without asking.
    CONSTANTS = {
      Base64: "base64", BigDecimal: "bigdecimal", CGI: "cgi", CSV: "csv", Digest: "digest",
      ERB: "erb", FileUtils: "fileutils", Forwardable: "forwardable", Gem: "rubygems", JSON: "json",
      Logger: "logger", OpenStruct: "ostruct", Pathname: "pathname", SecureRandom: "securerandom",
      Set: "set", Shellwords: "shellwords", Singleton: "singleton", StringIO: "stringio",
      StringScanner: "strscan", Tempfile: "tempfile", URI: "uri", YAML: "yaml"
    }.freeze

    # Puts the packed gem that has a file on the load path, and returns whether there was one.
    def self.unpack(feature)
      gem = Dir.children(PACKED).find { |name| File.file?("#{PACKED}/#{name}/lib/#{feature}.rb") }
      return false if gem.nil? || $LOAD_PATH.include?("#{PACKED}/#{gem}/lib")

      $LOAD_PATH << "#{PACKED}/#{gem}/lib"
    end

    # Loads a library when one of the methods that it adds to every object is first called.
    module OnDemand
      { to_json: "json", to_yaml: "yaml", to_set: "set", Pathname: "pathname" }.each do |name, library|
        define_method(name) do |*arguments, &block|
          OnDemand.remove_method(name)
          require library
          __send__(name, *arguments, &block)
        end
      end
    end

    CONSTANTS.each { |name, library| Object.autoload(name, library) unless Object.const_defined?(name) }
    Object.include(OnDemand)
  end
end

module Kernel
  alias frontis_require require

  private def require(feature)
    frontis_require(feature)
  rescue LoadError => e
    raise unless e.message.end_with?("-- #{feature}")
    return false if Frontis::Libraries::PROVIDED.match?(feature.to_s)

    Frontis::Libraries.unpack(feature) ? retry : raise
  end
end
