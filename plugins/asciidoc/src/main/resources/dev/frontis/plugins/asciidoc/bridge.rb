# frozen_string_literal: true

# The Ruby side of the plugin. RubyAsciidoctor calls Frontis.convert on many threads.
require 'asciidoctor'
require 'asciidoctor/converter/html5'
require 'strscan'

module Frontis
  # What belongs to the conversion on this thread.
  Job = Struct.new :access, :fields, :references, :included, :repeated

  def self.job
    Thread.current.thread_variable_get :frontis
  end

  def self.log level, text, cursor
    job.fields.push level, cursor&.file.to_s, cursor&.lineno.to_i.to_s, text.to_s
    true
  end

  # Returns where the nearest block around a node starts.
  def self.place node
    node = node.parent until node.nil? || (node.respond_to?(:source_location) && node.source_location)
    node&.source_location
  end

  def self.convert text, pairs, access
    Thread.current.thread_variable_set :frontis, Job.new(access, [''], [], {}, 0)
    attributes = pairs.to_a.each_slice(2).to_h
    # Asciidoctor would read an image into the page without asking whether it may be published.
    attributes['!data-uri'] = ''
    document = Asciidoctor.load text, safe: :safe, sourcemap: true, parse: false, converter: Html,
      base_dir: attributes['docdir'], attributes: attributes
    html = document.parse.convert.to_s
    job.references.each do |id, cursor|
      next if html.include?(%( id="#{id}")) || html.include?(%( name="#{id}"))
      log 'warn', "invalid reference: #{id}", cursor
    end
    job.fields[0] = html.scrub
    job.fields
  rescue Refused => e
    log 'fatal', e.message, e.cursor
    job.fields
  rescue StandardError, SystemStackError => e
    log 'fatal', "Asciidoctor cannot convert this: #{e.message}", document&.reader&.cursor
    job.fields
  ensure
    Thread.current.thread_variable_set :frontis, nil
  end

  # Hands messages to the conversion that caused them.
  class Log < Asciidoctor::MemoryLogger
    LEVELS = { WARN => 'warn', ERROR => 'error', FATAL => 'fatal' }.freeze

    def initialize
      super
      self.level = WARN
    end

    def add severity, message = nil, progname = nil
      return true unless LEVELS.key? severity
      message ||= block_given? ? yield : progname
      message = { text: message } unless message.is_a? Hash
      Frontis.log LEVELS[severity], message[:text], message[:source_location]
    end
  end

  # Asciidoctor finds every file that it reads here. Frontis decides which may be read, in place of
  # Asciidoctor's jail, which would keep includes in the document's folder and follow links out.
  module Files
    def normalize_system_path target, start = nil, _jail = nil, _options = {}
      path = File.absolute_path target.to_s, File.absolute_path(start.to_s, document.base_dir)
      refusal = Frontis.job.access.apply path
      refusal.empty? ? path : raise(Refused.new(refusal, Frontis.place(self)))
    end
  end

  class Refused < StandardError
    attr_reader :cursor

    def initialize message, cursor
      super message
      @cursor = cursor
    end
  end

  # Lets a conversion go on past an include that is refused, to find its other problems.
  module Includes
    def resolve_include_path target, *rest
      if Asciidoctor::Helpers.uriish? target
        Frontis.log 'warn', "#{target} is linked, since a build does not use the network", cursor
      end
      super
    rescue Refused => e
      Frontis.log 'error', "cannot include #{target}: #{e.message}", cursor
      replace_next_line ''
    end

    # Asciidoctor stops a circle only at the end of each branch, and the branches may double at each
    # level. IncludeGrowth has the same limits, for what can be told without starting Ruby.
    def push_include data, file = nil, *rest
      job = Frontis.job
      size = 1000 + (data.is_a?(Array) ? data.sum(&:size) : data.size)
      job.repeated += size if job.included[[file, data]]
      job.included[[file, data]] = true
      if @include_stack.size >= 63
        raise Refused.new('maximum include depth of 64 exceeded', cursor_at_prev_line)
      elsif job.repeated > 5_000_000
        raise Refused.new('includes repeat more than 5 million characters', cursor_at_prev_line)
      end
      super
    end
  end

  # When Asciidoctor looks past the end of an included file, it puts that file's last lines back
  # into the including one, and would report their problems there.
  module LastLines
    def pop_include
      ending = Asciidoctor::Reader::Cursor.new @file, @dir, @path, @lineno
      super.tap { @left = [ending, @file, @lineno] }
    end

    def push_include(*)
      @left = nil
      super
    end

    def cursor
      corrected super
    end

    def cursor_at_prev_line
      corrected super
    end

    private

    def corrected cursor
      ending, file, resumed = @left
      return cursor unless ending && cursor.file == file && cursor.lineno < resumed
      line = ending.lineno - (resumed - cursor.lineno)
      line < 1 ? cursor : Asciidoctor::Reader::Cursor.new(ending.file, ending.dir, ending.path, line)
    end
  end

  # Asciidoctor's HTML, with Frontis's own markup for what its Markdown has too.
  class Html < Asciidoctor::Converter::Html5Converter
    def convert_embedded node
      html = super.sub(%r{\A<div id="toc" class="toc">\n(.*?</ul>\n)</div>}m) do
        %(<nav id="toc" class="toc auto">\n#{$1}</nav>)
      end
      node.id ? %(<a id="#{node.id}"></a>\n#{html}) : html
    end

    def convert_preamble node
      super.sub(%r{<div id="toc" class="toc">\n(.*</ul>\n)</div>}m) do
        %(<nav id="toc" class="toc auto">\n#{$1}</nav>)
      end
    end

    def convert_toc node
      super.sub(/\A<div(.*)div>\z/m) { "<nav#{$1}nav>" }
    end

    # The bundled docs plugin adds its styles and scripts to a page that has "data-docs".
    def convert_admonition node
      body = node.content_model == :compound ? node.content : "<p>#{node.content}</p>"
      label = [node.attr('textlabel'), node.title].compact.join ': '
      %(<div#{identity node, "admonition #{node.attr 'name'}"} data-docs>\n) +
        %(<p class="admonition-title">#{label}</p>\n#{body}\n</div>)
    end

    def convert_literal node
      diagram(node) || super
    end

    def convert_listing node
      drawn = diagram node
      return drawn || super if drawn || node.style != 'source'
      language = node.attr('language', 'plaintext').gsub(/[^\w+#.-]/, '')
      %(<div#{identity node, 'listingblock'}>\n#{caption node}) +
        %(<div class="language-#{language} highlighter-rouge"><div class="highlight">) +
        %(<pre class="highlight"><code data-lang="#{language}"#{lines node}>#{node.content}) +
        %(</code></pre></div></div>\n</div>)
    end

    # The style sheet shows the number alone. The comment marks stay for whoever copies the code.
    def convert_inline_callout node
      guard = node.attributes['guard']
      text = guard.is_a?(Array) ? "&lt;!--(#{node.text})--&gt;" : "#{guard}(#{node.text})"
      %(<i class="conum" data-value="#{node.text}"></i><b>#{text}</b>)
    end

    def convert_inline_anchor node
      return super unless node.type == :xref
      path, id = node.attributes.values_at 'path', 'refid'
      if path
        node.text ||= "<span data-xref>#{path}</span>"
      elsif id && !id.empty?
        Frontis.job.references << [id, Frontis.place(node)]
      end
      super
    end

    private

    def diagram node
      return unless node.attributes[1] == 'mermaid' || node.attr?('language', 'mermaid')
      %(<div#{identity node, 'imageblock'}>\n) +
        %(<pre class="diagram" data-docs="mermaid">#{node.content}</pre>\n#{caption node}</div>)
    end

    def caption node
      node.title? ? %(<div class="title">#{node.captioned_title}</div>\n) : ''
    end

    def identity node, kind
      %(#{%( id="#{node.id}") if node.id} class="#{[kind, node.role].compact.join ' '}")
    end

    def lines node
      numbered = node.attr?('linenums') || node.option?('linenums')
      start = [node.attr('start', 1).to_i, 1].max
      html = numbered ? %( data-start="#{start}") : ''
      return html unless node.attr? 'highlight'
      marked = node.resolve_lines_to_highlight node.source, node.attr('highlight'), start
      %(#{html} data-marked="#{marked.join ','}")
    end
  end

  Asciidoctor::LoggerManager.logger = Log.new
  Asciidoctor::AbstractNode.prepend Files
  Asciidoctor::PreprocessorReader.prepend Includes, LastLines
end

Frontis
