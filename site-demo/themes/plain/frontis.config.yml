default_layouts: true
pagination:
  enabled: true
navigation:
  header: true
