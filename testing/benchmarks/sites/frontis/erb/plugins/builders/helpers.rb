# frozen_string_literal: true

class Builders::Helpers < SiteBuilder
  def build
    helper(:tag_link) { |tag| helpers.link_to tag, "/tags/#{helpers.slugify(tag)}/" }
  end
end
