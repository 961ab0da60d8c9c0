# frozen_string_literal: true

module Frontis
  # What a site's Ruby has registered. Each build adds to its own copy of what loading left.
  class Registry
    PRIORITIES = { lowest: 0, low: 10, normal: 20, high: 30, highest: 40 }.freeze
    Hook = Struct.new(:owner, :event, :priority, :block)

    attr_reader :filters, :filter_names, :tags, :placeholders, :generators, :builders, :mounts

    def self.rank(priority) = PRIORITIES.fetch(priority, priority)

    # Returns the items with the highest priority first, and otherwise in their order.
    def self.by_priority(items)
      items.sort_by.with_index { |item, index| [-rank(yield(item)), index] }
    end

    def initialize
      @filters = []
      @filter_names = []
      @tags = {}
      @placeholders = {}
      @generators = []
      @builders = []
      @mounts = []
      @hooks = []
    end

    def initialize_copy(_other)
      instance_variables.each { |name| instance_variable_set(name, instance_variable_get(name).dup) }
    end

    def hook(owners, event, priority, block)
      added = Array(owners).map { |owner| Hook.new(owner.to_sym, event.to_sym, priority, block) }
      @hooks = Registry.by_priority(@hooks + added, &:priority)
    end

    def page_hooks?(event) = @hooks.any? { |hook| hook.event == event && hook.owner != :site }
    def site_hooks?(event) = @hooks.any? { |hook| hook.event == event && hook.owner == :site }

    def trigger(owner, event, *arguments)
      @hooks.each do |hook|
        next unless hook.event == event && hook.owner == owner

        hook.block.call(*(hook.block.lambda? && hook.block.arity >= 0 ? arguments.first(hook.block.arity) : arguments))
      end
    end
  end
end
