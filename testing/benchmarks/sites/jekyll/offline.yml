# The gist plugin would fetch each gist from GitHub.
gist: {noscript: false}
