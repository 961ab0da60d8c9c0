# Merged into the front matter of every page in this folder.
brew:
  millilitres: 250
