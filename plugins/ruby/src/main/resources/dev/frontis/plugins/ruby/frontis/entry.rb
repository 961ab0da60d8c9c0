# frozen_string_literal: true

module Frontis
  # What Jekyll's pages and documents and Bridgetown's resources share: each stands for a Resource of
  # Java's, or for one that is yet to be made. Its data and content are fetched when first asked for.
  module Entry
    # Java's side of an entry, as it was when the two last agreed.
    Origin = Struct.new(:handle, :path, :collection, :url, :output, :generated)

    # A change to one of these keys moves the page.
    URL_KEYS = %w[permalink slug date categories].freeze

    attr_reader :frontis_origin
    attr_writer :data, :content, :output

    def site = @site ||= Frontis.site
    def data = @data ||= @frontis_origin ? frontis_stored_data : Values.new_hash
    def to_s = (@output || content).to_s
    def inspect = "#<#{self.class} #{relative_path}>"
    def write? = @frontis_origin ? @frontis_origin.output : true
    def output = @output || (frontis_view("output") if frontis_rendered?)

    # Until pages render this is the source; then it is what a template would see.
    def content
      return @content if @frontis_in_hand || !@frontis_origin

      frontis_rendered? ? Host.content(self) : @content ||= Host.source(self)
    end

    def frontis_value = @frontis_origin ? @frontis_origin.handle : to_liquid.to_h
    def frontis_rendered? = @frontis_origin && Frontis.build.rendering?
    def frontis_view(key) = Host.page_value(self, key)
    def frontis_data? = !@data.nil?
    def frontis_variables = @frontis_variables ||= {}
    def frontis_touched? = @data || @content || @url || @frontis_variables || !@frontis_origin
    def frontis_changed_content = (@content if @content && (!@frontis_origin || @content != Host.source(self)))
    def frontis_stored_data = Host.data_of(self)

    def frontis_bind(origin)
      @frontis_origin = origin
      self
    end

    # Takes up what another plugin made of the resource. Values that Java cannot hold are kept.
    def frontis_replace(origin)
      kept = @data&.reject { |_key, value| Values.plain?(value) }
      @data = @content = nil
      frontis_bind(origin)
      data.merge!(kept) if kept
    end

    # Lets hooks change `text` as this entry's content, and returns what they leave.
    def frontis_holding(text)
      @frontis_in_hand = true
      @content = text
      yield
      @content.to_s
    ensure
      @frontis_in_hand = false
    end

    # Returns the URL without the base path. As in Jekyll, it is fixed once it has been asked for.
    def frontis_given_url
      @url ||= begin
        moved = !@frontis_origin ||
                (@data && !Frontis.build.rendering? &&
                 @data.slice(*URL_KEYS) != frontis_stored_data.slice(*URL_KEYS))
        moved ? Host.permalink(frontis_path, frontis_collection, frontis_plain_data) : @frontis_origin.url
      end
    end

    def frontis_url = frontis_given_url
    def frontis_plain_data = data.select { |_key, value| Values.plain?(value) }

    # Returns the path of the output within the destination.
    def frontis_output_path
      path = Host.decode(frontis_url)
      return "#{path}index.html".delete_prefix("/") if path.end_with?("/")

      (File.extname(path).empty? ? path + output_ext : path).delete_prefix("/")
    end

    def output_ext = Host.output_suffix(frontis_path)

    def trigger_hooks(event, *more)
      frontis_owners.each { |owner| Frontis.build.registry.trigger(owner, event, self, *more) }
    end
  end
end
