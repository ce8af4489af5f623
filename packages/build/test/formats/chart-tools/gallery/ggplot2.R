# Draws one plot for each kind of geom and guide, in both modes, and prints each text, line and fill
# that grid is given: the mode, the plot, the kind of part and its colour.
options(warn = 2)
library(ggplot2)
source("huewright.R")
grDevices::pdf(NULL)

rows <- data.frame(x = 1:12, y = c(2, 5, 3, 4, 6, 5, 4, 7, 6, 5, 6, 20), key = c("a", "b"))
base <- ggplot(rows, aes(x, y, ymin = y - 1, ymax = y + 1))
by_key <- ggplot(rows, aes(key, y))
plots <- list(
  lines = base + geom_line() + geom_step() + geom_point() + geom_rug() + labs(title = "Title", subtitle = "Subtitle", caption = "Caption", tag = "A"),
  rules = base + geom_hline(yintercept = 3) + geom_vline(xintercept = 3) + geom_abline() + geom_segment(aes(xend = 0, yend = 0)) + annotate("text", 5, 15, label = "Note"),
  ranges = base + geom_errorbar() + geom_pointrange() + geom_crossbar() + geom_smooth(method = "lm", formula = y ~ x),
  areas = base + geom_area() + geom_ribbon(aes(ymin = y + 2, ymax = y + 4)) + geom_tile(aes(y = -2)),
  bars = base + geom_col() + geom_text(aes(y = y + 2, label = key)) + geom_label(aes(y = -2, label = key)) + facet_wrap(~key),
  spreads = by_key + geom_violin() + geom_boxplot(width = 0.2) + geom_dotplot(binaxis = "y", binwidth = 0.5),
  density = ggplot(rows, aes(y)) + geom_histogram(aes(y = after_stat(density)), bins = 5) + geom_density(),
  legends = base + geom_point(aes(size = y, shape = key)) + geom_line(aes(linetype = key)),
  polar = by_key + geom_col() + coord_polar()
)

parts_of <- function(grob) {
  if (inherits(grob, "gtable")) return(do.call(rbind, lapply(grob$grobs, parts_of)))
  if (inherits(grob, "gTree")) return(do.call(rbind, lapply(grob$children, parts_of)))
  kind <- class(grob)[1]
  colours <- list(text = if (kind == "text") grob$gp$col, line = if (kind != "text") grob$gp$col)
  if (kind %in% c("rect", "polygon", "pathgrob", "dotstackGrob")) colours$fill <- grob$gp$fill
  if (kind == "labelgrob") colours <- list(text = grob$text.gp$col, fill = grob$rect.gp$fill)
  do.call(rbind, lapply(names(colours), function(part) {
    rgba <- grDevices::col2rgb(colours[[part]], alpha = TRUE)
    rgba <- rgba[, rgba[4, ] > 0, drop = FALSE]
    if (ncol(rgba) > 0) cbind(part, grDevices::rgb(t(rgba), alpha = rgba[4, ], maxColorValue = 255))
  }))
}

for (mode in c("light", "dark")) for (name in names(plots)) {
  parts <- parts_of(ggplotGrob(plots[[name]] + theme_huewright(mode)))
  cat(paste(mode, name, parts[, 1], parts[, 2]), sep = "\n")
}
