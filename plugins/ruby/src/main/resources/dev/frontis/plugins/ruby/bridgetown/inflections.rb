# frozen_string_literal: true

# Changes of case, and the regular English plurals.
class String
  def underscore = Frontis::Code.file_name(gsub("::", "/")).tr("-", "_")
  def dasherize = tr("_", "-")
  def humanize = delete_suffix("_id").tr("_", " ").strip.capitalize
  def titleize = underscore.humanize.gsub(/(?<![[:word:]'’])[[:lower:]]/, &:upcase)
  def constantize = Object.const_get(self)
  def demodulize = split("::").last.to_s
  alias titlecase titleize

  def camelize(first = :upper)
    name = split("/").map { |part| part.gsub(/(?:\A|_)(.)/) { ::Regexp.last_match(1).upcase } }.join("::")
    first == :lower ? name.sub(/\A./, &:downcase) : name
  end

  def parameterize(separator: "-")
    Frontis::Host.slugify(self, "latin", false).gsub("-", separator)
  end

  def pluralize(count = nil)
    return dup if count == 1 || match?(/[^siu]s\z/)
    return "#{chop}ies" if match?(/[^aeiou]y\z/)

    match?(/(s|x|z|ch|sh)\z/) ? "#{self}es" : "#{self}s"
  end

  def singularize = sub(/ies\z/, "y").sub(/(?<=ss|x|ch|sh)es\z|(?<!s)s\z/, "")
end

class Integer
  def ordinalize = "#{self}#{(11..13).cover?(abs % 100) ? "th" : %w[th st nd rd].fetch(abs % 10, "th")}"
end
