# An entry without children takes those of its folder.
- journal.md
- teas.md
- brewing/index.md
- workshop/index.md
