# frozen_string_literal: true

module Liquid
  # Plugins reopen this module to add a filter, or include it to call one.
  module StandardFilters
    include Frontis::Filters
  end

  # The object on which filters are called, which has all of them as methods.
  class Strainer
    class << self
      def frontis_modules = [StandardFilters, Frontis.build.tool::Filters, *Frontis.build.registry.filters]
      def frontis_names = frontis_modules.flat_map { |filters| added(filters) } | Frontis.build.registry.filter_names

      def frontis_class
        frontis_modules.each_with_object(Class.new(self)) { |filters, strainer| strainer.include(filters) }
      end

      private

      def added(filters)
        filters.public_instance_methods.reject { |name| Frontis.own?(filters.instance_method(name)) }
      end
    end

    def initialize(context)
      @context = context
    end

    def inspect = "#<Liquid::Strainer>"
  end
end
