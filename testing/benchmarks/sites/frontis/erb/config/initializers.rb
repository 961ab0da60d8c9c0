# frozen_string_literal: true

Bridgetown.configure do
  title "A blog"
  url "https://example.com"
  template_engine "erb"
  init :"bridgetown-feed"
  pagination { enabled true }
  collections do
    posts { permalink "/posts/:slug/" }
  end
end
