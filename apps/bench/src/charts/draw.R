# Draws the ggplot2 plans.
library(ggplot2)

rows_of <- function(lists, make) do.call(rbind, Map(make, lists, seq_along(lists)))

marks_of <- function(plan) {
  key <- function(i) paste("Region", LETTERS[i])
  values <- rows_of(plan$values, function(y, i) data.frame(x = seq_along(y), y = unlist(y), key = key(i)))
  points <- rows_of(plan$points, function(list, i) {
    data.frame(x = sapply(list, `[[`, 1), y = sapply(list, `[[`, 2), key = key(i))
  })
  cells <- rows_of(plan$cells, function(row, y) data.frame(x = seq_along(row), y = y, value = unlist(row)))
  colours <- unlist(plan$colours)
  cells$class <- factor(floor(cells$value * length(colours)), seq_along(colours) - 1)
  outline <- if (plan$outline == "") NA else plan$outline
  fills <- scale_fill_manual(values = colours, drop = FALSE)
  strokes <- scale_colour_manual(values = colours)
  size <- plan$radius * 0.6
  columns <- function(rows, ...) {
    list(geom_col(aes(x, y, fill = key), rows, colour = outline, alpha = plan$opacity, ...), fills)
  }
  switch(plan$form,
    bars = columns(values, position = "dodge"),
    stack = columns(values),
    histograms = columns(values, position = "identity", width = 1),
    pie = list(columns(values[values$x == 1, ]), coord_polar("y")),
    areas = list(geom_area(aes(x, y, fill = key), values, position = "identity", colour = outline, alpha = plan$opacity), fills),
    lines = list(geom_line(aes(x, y, colour = key), values, linewidth = plan$lineWidth * 0.35), strokes),
    dots = list(geom_point(aes(x, y, colour = key), points, size = size, alpha = plan$opacity), strokes),
    heat = list(geom_tile(aes(x, y, fill = value), cells, colour = outline), scale_fill_gradientn(colours = colours)),
    classes = list(geom_tile(aes(x, y, fill = class), cells, colour = outline), fills),
    list(geom_point(aes(x, y, colour = x + y), points[points$key == key(1), ], size = size), scale_colour_gradientn(colours = colours))
  )
}

folder <- commandArgs(TRUE)[1]
for (plan in dget(file.path(folder, "plans.R"))) {
  chart <- ggplot() + marks_of(plan) + ggtitle("Output by region and year") + theme(
    text = element_text(colour = plan$ink),
    axis.text = element_text(colour = plan$ink),
    plot.title = element_text(colour = plan$titleColour),
    plot.background = element_rect(fill = plan$margin, colour = NA),
    panel.background = element_rect(fill = plan$panel),
    panel.grid = element_line(colour = plan$grid),
    legend.background = element_blank(),
    legend.key = element_rect(fill = plan$panel, colour = NA),
    legend.position = if (plan$legend) "right" else "none"
  )
  ggsave(file.path(folder, paste0(plan$name, ".png")), chart, width = 6.4, height = 4, dpi = 100 * plan$density)
}
