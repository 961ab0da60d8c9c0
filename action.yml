name: Build a site with Frontis
description: Gets the site's theme and plugins, and builds it. Later steps can run frontis too.
branding:
  icon: file-text
  color: green

inputs:
  site:
    description: The site's folder
    default: .
  destination:
    description: Where the built site goes
    default: _site
  url:
    description: The scheme and host, such as https://example.org. By default the site's config decides.
    default: ''
  base-path:
    description: The path under which the site is published. By default the site's config decides.
    default: (config)
  environment:
    description: The environment
    default: production
  check:
    description: Whether to check links first, and fail on a broken one
    default: 'false'

runs:
  using: composite
  steps:
    - shell: bash
      run: '"$GITHUB_ACTION_PATH/tools/distribution/src/action"'
      env:
        ACTION_REPOSITORY: ${{ github.action_repository }}
        ACTION_REF: ${{ github.action_ref }}
        SITE: ${{ inputs.site }}
        DESTINATION: ${{ inputs.destination }}
        URL: ${{ inputs.url }}
        BASE_PATH: ${{ inputs.base-path }}
        ENVIRONMENT: ${{ inputs.environment }}
        CHECK: ${{ inputs.check }}
