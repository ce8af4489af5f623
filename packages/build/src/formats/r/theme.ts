/** The R code of the ggplot2 theme. `name` is an identifier, and `mode` is a quoted string. */
export const themeFor = (name: string, mode: string): string => `
# The page that a mode's colours were chosen for.
theme_${name} <- function(mode = ${mode}, ...) {
  look <- .${name}_find(${name}_modes, mode, "mode")
  theme <- ggplot2::theme_minimal(...) + ggplot2::theme(
    plot.background = ggplot2::element_rect(fill = look$page, colour = NA),
    text = ggplot2::element_text(colour = look$text),
    axis.text = ggplot2::element_text(colour = look$label),
    strip.text = ggplot2::element_text(colour = look$text),
    panel.grid = ggplot2::element_line(colour = look$grid)
  )
  # ggplot2's own black and greys suit any light page.
  if (sum(grDevices::col2rgb(look$text)) < sum(grDevices::col2rgb(look$page))) return(theme)
  theme <- theme + ggplot2::theme(
    line = ggplot2::element_line(colour = look$text),
    rect = ggplot2::element_rect(colour = look$text, fill = look$page)
  )
  if (utils::packageVersion("ggplot2") >= "4.0.0") {
    return(theme + ggplot2::theme(geom = ggplot2::element_geom(ink = look$text, paper = look$page)))
  }
  registerS3method("ggplot_build", "gg", .${name}_build, asNamespace("ggplot2"))
  structure(theme, huewright_greys = c(look$text, look$page))
}

# Before ggplot2 4 a theme has no say in the colours of geoms. So as a plot with a dark theme is
# built, copies of its layers get greys that run from the text to the page. No other plot changes.
.${name}_build <- function(plot, ...) {
  theme <- if (isTRUE(attr(plot$theme, "complete"))) plot$theme else ggplot2::theme_get()
  greys <- attr(theme, "huewright_greys")
  if (!is.null(greys)) plot$layers <- lapply(plot$layers, function(layer) {
    defaults <- layer$geom$default_aes
    for (key in intersect(c("colour", "fill"), names(defaults))) {
      own <- defaults[[key]]
      if (!is.character(own) || !isTRUE(grepl("^(black|white|gr[ae]y[0-9]*)$", own))) next
      level <- grDevices::col2rgb(own)[1] / 255
      defaults[[key]] <- grDevices::rgb(grDevices::colorRamp(greys)(level), maxColorValue = 255)
    }
    ggplot2::ggproto(NULL, layer, geom = ggplot2::ggproto(NULL, layer$geom, default_aes = defaults))
  })
  utils::getS3method("ggplot_build", "ggplot", envir = asNamespace("ggplot2"))(plot, ...)
}
`;
