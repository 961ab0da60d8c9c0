home: Home
older: Older posts
