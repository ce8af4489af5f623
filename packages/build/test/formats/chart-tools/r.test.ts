import { describeInLanguage } from '#support/programs';
import { expect, test } from 'vitest';
import {
  AWKWARD,
  buildInFolder,
  BUILT_IN,
  builtInColours,
  builtInRamp,
  expectColours,
  setOf,
} from './sets';

// Prints a line for each plot: the fills of the rectangles that grid is given to draw.
const DRAW = `
options(warn = 2)
library(ggplot2)
grDevices::pdf(NULL)
draw <- function(values, ...) {
  plot <- ggplot(data.frame(x = seq_along(values), values), aes(x, 1, fill = values)) + geom_tile() + list(...)
  invisible(ggplotGrob(plot))
  cat(substr(layer_grob(plot)[[1]]$gp$fill, 1, 7), "\\n")
}
`;

const linesOf = (output) =>
  output
    .trim()
    .split('\n')
    .map((line) => line.trim().split(' '));

describeInLanguage('r', 'in ggplot2', (run) => {
  test('the scales draw the built-in colours', async () => {
    const script = `${DRAW}
source("huewright.R")
draw(letters[1:8], scale_fill_huewright())
draw(c("a", NA, "b"), scale_fill_huewright(mode = "dark"), theme_huewright("dark"))
draw(c(0, 13, 50, 100, NA), scale_fill_huewright_c("sequential-heat", name = "Heat"))
draw(c(-2, 0, 10), scale_fill_huewright_c("divergent-red-blue"))
draw(letters[1:4], scale_fill_huewright("sequential-blue", reverse = TRUE))
points <- ggplot(data.frame(x = 1:2), aes(x, x, colour = factor(x))) + geom_point() + scale_color_huewright()
cat(layer_data(points)$colour, "\\n")
ratios <- function(...) draw(c(0.1, 1, 10, 100), scale_fill_huewright_c("divergent-red-blue", trans = "log10", ...))
ratios(middle = 1)
ratios(middle = 10)
ratios()
cat(tryCatch(ratios(middle = 0), error = conditionMessage), "\\n")
cat(tryCatch(draw(letters[1:9], scale_fill_huewright()), error = conditionMessage), "\\n")`;
    const folder = await buildInFolder('r', BUILT_IN, 'huewright', { 'draw.R': script });
    const [series, dark, heat, diverging, classes, points, ...rest] = linesOf(
      run(folder, 'draw.R'),
    );
    const [aroundOne, aroundTen, unsaid, aroundZero, error] = rest;

    expectColours(series, builtInColours('categorical', 'light'), 0);
    const [first, second] = builtInColours('categorical', 'dark');
    expectColours(dark, [first, '#808080', second], 0);
    expectColours(heat, [
      ...[0, 0.13, 0.5, 1].map(builtInRamp('sequential-heat', 'light')),
      '#808080',
    ]);
    expectColours(diverging, [0.4, 0.5, 1].map(builtInRamp('divergent-red-blue', 'light')));
    expectColours(
      classes,
      [7 / 8, 5 / 8, 3 / 8, 1 / 8].map(builtInRamp('sequential-blue', 'light')),
    );
    expectColours(points, builtInColours('categorical', 'light').slice(0, 2), 0);
    const redToBlue = builtInRamp('divergent-red-blue', 'light');
    expectColours(aroundOne, [0.25, 0.5, 0.75, 1].map(redToBlue));
    expectColours(aroundTen, [0, 0.25, 0.5, 0.75].map(redToBlue));
    expect(unsaid).toEqual(aroundOne);
    expect(aroundZero.join(' ')).toContain('middle = 0 has no place on a log-10 scale');
    expect(error.join(' ')).toContain("'categorical' has 8 colours, and 9 are needed");
  });

  test('a dark theme lightens the lines of its own plots, however it is applied', async () => {
    const script = `${DRAW}
source("huewright.R")
empty <- ggplot(data.frame(x = 1:2), aes(x, x))
line <- geom_line()
dark <- theme_huewright("dark")
show <- function(...) cat(vapply(list(...), function(plot) layer_data(plot)$colour[1], ""), "\\n")
show(empty + line + dark, empty + dark + line, empty + line + (dark + theme(legend.position = "top")))
show(empty + line, empty + line + dark + theme_bw(), empty + line + theme_huewright("light"))
show(empty + geom_line(colour = "black") + dark)
theme_set(dark)
show(empty + line, empty + line + theme(legend.position = "top"), empty + line + theme_bw())`;
    const folder = await buildInFolder('r', BUILT_IN, 'huewright', { 'draw.R': script });
    const [added, others, chosen, set] = linesOf(run(folder, 'draw.R'));
    const [light, black] = ['#e8e8e8', '#000000'];
    expectColours(added, [light, light, light], 0);
    expectColours([...others, ...chosen], [black, black, black, black], 0);
    expectColours(set, [light, light, black], 0);
  });

  test('names stay text', async () => {
    const set = setOf({ a: '#000001', b: '#1e0000' }, { slug: AWKWARD, modes: [AWKWARD] });
    const script = `source("my brand.R")
cat(my_brand_palette(), "\\n")
cat(utf8ToInt(my_brand_modes[[1]]$palettes[[1]]$name), "\\n")`;
    const folder = await buildInFolder('r', set, 'my brand', { 'draw.R': script });
    const [colours, codePoints] = linesOf(run(folder, 'draw.R'));
    expect(colours).toEqual(['#000001', '#1e0000']);
    expect(String.fromCodePoint(...codePoints)).toBe(AWKWARD);
  });
});
