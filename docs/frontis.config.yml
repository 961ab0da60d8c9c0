title: Frontis
description: A static site generator and plugin framework for the JVM.
theme: frontis

# The pages show Liquid, and run none.
template_engine: none

# "frontis check" compiles and runs the Java in these pages.
samples: {with_frontis: true}

# "--env release" adds the API's Javadoc, which "mvn package" must have written first.
release:
  javadoc: {from: ../api/target/reports/apidocs}
  footer: "[The API's Javadoc](javadoc:dev.frontis.api)"
