url: https://example.org
loaders: {order: [toml4j]}
