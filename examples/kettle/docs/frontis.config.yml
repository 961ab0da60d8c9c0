title: Kettle
theme: frontis
url: https://example.org
samples: true
