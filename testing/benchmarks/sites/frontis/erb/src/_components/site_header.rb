# frozen_string_literal: true

class SiteHeader < Bridgetown::Component
  def title = site.config.title
end
