title: Frontis
description: A static site generator and plugin framework for the JVM.
theme: frontis

# The pages show Liquid, and run none.
template_engine: none
