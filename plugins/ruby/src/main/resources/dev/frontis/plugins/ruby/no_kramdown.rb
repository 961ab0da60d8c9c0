# frozen_string_literal: true

Frontis.lacks("kramdown to extend, since its Markdown is written in Java",
              "use a Markdown hook in a plugin JAR, or change the HTML in a post_convert hook")
