# frozen_string_literal: true

if Frontis::Host.gems.key?("i18n")
  autoload :I18n, "i18n"
else
  # What templates ask of the gem of this name. The translating is done by the site's filters.
  module I18n
    class << self
      def locale = Frontis.site.locale
      def default_locale = Frontis.site.config["default_locale"].to_sym
      def available_locales = Frontis.site.config["available_locales"].map(&:to_sym)
      def t(...) = helpers.t(...)
      def l(...) = helpers.l(...)
      alias translate t
      alias localize l

      private

      def helpers = Bridgetown::ERBView.new(Frontis::Host.current).helpers
    end
  end
end
