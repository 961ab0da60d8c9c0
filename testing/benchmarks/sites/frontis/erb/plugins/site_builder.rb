# frozen_string_literal: true

class SiteBuilder < Bridgetown::Builder
end
