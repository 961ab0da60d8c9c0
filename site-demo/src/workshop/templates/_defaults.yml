# The pages here quote Liquid, so it must not run.
render_with_liquid: false
