/** The R code that goes with the data. `name` is an identifier, and the rest are quoted strings. */
interface Defaults {
  name: string;
  mode: string;
  discrete: string;
  continuous: string;
}

export const functionsFor = ({ name, mode, discrete, continuous }: Defaults): string => `
.${name}_find <- function(entries, wanted, kind) {
  known <- vapply(entries, function(entry) entry$name, "")
  if (!wanted %in% known) {
    stop("There is no ", kind, " '", wanted, "'. Use one of: ", toString(known), ".", call. = FALSE)
  }
  entries[[match(wanted, known)]]
}

.${name}_entry <- function(palette, mode) {
  .${name}_find(.${name}_find(${name}_modes, mode, "mode")$palettes, palette, "palette")
}

# A function from t, between 0 and 1, to the colour there.
.${name}_ramp <- function(entry, reverse) {
  stops <- entry$colours
  if (entry$type == "cyclic" || length(stops) == 1) stops <- c(stops, stops[1])
  ramp <- grDevices::colorRamp(if (reverse) rev(stops) else stops)
  function(t) {
    colours <- rep(NA_character_, length(t))
    known <- !is.na(t)
    if (any(known)) colours[known] <- grDevices::rgb(round(ramp(t[known])), maxColorValue = 255)
    tolower(colours)
  }
}

# A palette's colours: all of them, the first n categories, or n classes of a ramp.
${name}_palette <- function(palette = ${discrete}, n = NULL, mode = ${mode}, reverse = FALSE) {
  entry <- .${name}_entry(palette, mode)
  size <- length(entry$colours)
  if (is.null(n)) n <- size
  if (n == size || entry$type %in% c("categorical", "bivariate")) {
    if (n > size) {
      stop("'", palette, "' has ", size, " colours, and ", n, " are needed.", call. = FALSE)
    }
    colours <- entry$colours[seq_len(n)]
    return(if (reverse) rev(colours) else colours)
  }
  # Each class takes the middle of its part of a ramp, which keeps it off the ends.
  offset <- if (entry$type == "cyclic") 1 else 0.5
  .${name}_ramp(entry, reverse)((seq_len(n) - offset) / n)
}

.${name}_discrete <- function(aesthetic) {
  function(palette = ${discrete}, mode = ${mode}, reverse = FALSE, ..., na.value = "#808080") {
    .${name}_entry(palette, mode)
    pick <- function(n) ${name}_palette(palette, n, mode, reverse)
    .${name}_scale(ggplot2::discrete_scale, aesthetic, palette = pick, na.value = na.value, ...)
  }
}

.${name}_continuous <- function(aesthetic) {
  function(palette = ${continuous}, mode = ${mode}, reverse = FALSE, middle = NULL, ...,
           na.value = "#808080", guide = "colourbar") {
    entry <- .${name}_entry(palette, mode)
    scale <- .${name}_scale(ggplot2::continuous_scale, aesthetic,
      palette = .${name}_ramp(entry, reverse), na.value = na.value, guide = guide, ...)
    if (is.null(middle) && entry$type != "diverging") return(scale)
    # A scale is given its values once they are transformed. Zero is then 1 on a log scale.
    centre <- if (is.null(middle)) 0 else suppressWarnings(scale$trans$transform(middle))
    if (!isTRUE(is.finite(centre))) {
      stop("middle = ", toString(middle), " has no place on a ", scale$trans$name, " scale.", call. = FALSE)
    }
    scale$rescaler <- function(x, to = c(0, 1), from) scales::rescale_mid(x, to, from, centre)
    scale
  }
}

# ggplot2 needs a scale_name before 3.5, and warns of one from then on.
.${name}_scale <- function(create, ...) {
  if (utils::packageVersion("ggplot2") < "3.5.0") create(..., scale_name = "${name}") else create(...)
}

# For categories and classes.
scale_colour_${name} <- scale_color_${name} <- .${name}_discrete("colour")
scale_fill_${name} <- .${name}_discrete("fill")

# For numbers. A diverging palette is centred on middle, which starts at 0, or 1 on a log scale.
scale_colour_${name}_c <- scale_color_${name}_c <- .${name}_continuous("colour")
scale_fill_${name}_c <- .${name}_continuous("fill")
`;
