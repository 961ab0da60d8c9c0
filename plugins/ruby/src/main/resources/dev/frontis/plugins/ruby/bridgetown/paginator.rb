# frozen_string_literal: true

module Bridgetown
  # One page's share of a paginated list.
  class Paginator
    include Enumerable

    def initialize(values)
      @values = values
    end

    %w[page per_page total_pages resources documents total_resources total_documents page_path page_trail
       previous_page previous_page_path next_page next_page_path first_page first_page_path last_page
       last_page_path].each { |key| define_method(key) { @values[key] } }

    def each(&block) = resources.each(&block)
    def last(...) = resources.last(...)
    def [](...) = resources.[](...)
    def to_liquid = @values
  end
end
