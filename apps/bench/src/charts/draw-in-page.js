// Runs in a browser: draws a plan with the library that it names.
/* global document, window, Chart, echarts, Plot, Plotly */
const [WIDTH, HEIGHT] = [640, 400];
const TITLE = 'Output by region and year';
const label = (i) => `Region ${'ABCDEFGHIJKL'[i]}`;
const indices = (list) => [...list.keys()];
const cellsOf = ({ cells }) => cells.flatMap((row, y) => row.map((value, x) => ({ x, y, value })));
const shadedPoints = ({ points }) => points[0].map(([x, y]) => ({ x, y, value: x + y }));

function plot(plan, box) {
  const { form, colours, opacity, outline, radius: r, legend } = plan;
  const rows = plan.values.flatMap((list, i) => list.map((y, x) => ({ x, y, key: label(i) })));
  const points = plan.points.flatMap((list, i) => list.map(([x, y]) => ({ x, y, key: label(i) })));
  const xy = { x: 'x', y: 'y' };
  const fill = { fill: 'key', fillOpacity: opacity, stroke: outline || undefined };
  const cells = () => Plot.cell(cellsOf(plan), { ...xy, fill: 'value', stroke: fill.stroke });
  const marks = {
    bars: () => Plot.barY(rows, { fx: 'x', x: 'key', y: 'y', ...fill }),
    stack: () => Plot.barY(rows, { ...xy, ...fill }),
    lines: () => Plot.line(rows, { ...xy, stroke: 'key', strokeWidth: plan.lineWidth }),
    dots: () => Plot.dot(points, { ...xy, r, opacity, [r === 3 ? 'stroke' : 'fill']: 'key' }),
    areas: () => Plot.areaY(rows, { x: 'x', y2: 'y', ...fill }),
    histograms: () => Plot.rectY(rows, { x1: 'x', x2: ({ x }) => x + 1, y2: 'y', ...fill }),
    heat: cells,
    classes: cells,
    'shaded-dots': () => Plot.dot(shadedPoints(plan), { ...xy, r, fill: 'value' }),
  };
  const smooth = { type: 'linear', interpolate: window.d3.interpolateRgbBasis(colours) };
  const scales = {
    heat: smooth,
    'shaded-dots': smooth,
    classes: {
      type: 'threshold',
      range: colours,
      domain: indices(colours)
        .slice(1)
        .map((i) => i / colours.length),
    },
  };
  const figure = Plot.plot({
    width: WIDTH - 20,
    height: HEIGHT - 90,
    title: TITLE,
    color: { legend, ...(scales[form] ?? { range: colours }) },
    marks: [
      Plot.frame({ fill: plan.panel }),
      Plot.gridY({ stroke: plan.grid, strokeOpacity: 1 }),
      marks[form](),
    ],
  });
  figure.style.margin = '0 10px';
  figure.querySelector('h2').style.cssText =
    `margin: 0; padding: 6px; font-size: 18px; color: ${plan.titleColour}`;
  box.append(figure);
}

function drawEcharts(plan, box) {
  const { form, colours, opacity, outline, ink } = plan;
  const itemStyle = { opacity, borderColor: outline, borderWidth: outline ? 1 : 0 };
  const each = (make) => plan.values.map((data, i) => ({ name: label(i), data, ...make(i) }));
  const triples = (list) => list.map(({ x, y, value }) => [x, y, value]);
  const dots = { type: 'scatter', symbolSize: plan.radius * 2, itemStyle: { opacity } };
  const cells = () => [{ type: 'heatmap', data: triples(cellsOf(plan)), itemStyle }];
  const series = {
    bars: () => each(() => ({ type: 'bar', itemStyle })),
    stack: () =>
      each(() => ({
        type: 'bar',
        stack: 'all',
        itemStyle,
        label: { show: true, formatter: '42' },
      })),
    pie: () => [
      {
        type: 'pie',
        itemStyle,
        data: plan.values.map(([value], i) => ({ value, name: label(i) })),
      },
    ],
    lines: () => each(() => ({ type: 'line', lineStyle: { width: plan.lineWidth } })),
    dots: () => each((i) => ({ ...dots, data: plan.points[i] })),
    areas: () => each(() => ({ type: 'line', showSymbol: false, areaStyle: { opacity } })),
    histograms: () => each(() => ({ type: 'bar', barGap: '-100%', itemStyle })),
    heat: cells,
    classes: cells,
    'shaded-dots': () => [{ ...dots, data: triples(shadedPoints(plan)) }],
  }[form]();
  const axis = (isCategory) => ({
    type: isCategory ? 'category' : 'value',
    scale: form.endsWith('dots'),
    axisLabel: { color: ink },
    splitLine: { lineStyle: { color: plan.grid } },
  });
  const isRamp = 'misleads' in plan;
  const values = shadedPoints(plan).map(({ value }) => value);
  const [min, max] = form === 'shaded-dots' ? [Math.min(...values), Math.max(...values)] : [0, 1];
  const key = { show: plan.legend, textStyle: { color: ink } };
  echarts.init(box).setOption({
    animation: false,
    color: colours,
    title: { text: TITLE, textStyle: { color: plan.titleColour } },
    series,
    ...(form !== 'pie' && {
      grid: { show: true, backgroundColor: plan.panel, borderWidth: 0, left: isRamp ? 140 : 50 },
      xAxis: axis(!form.endsWith('dots')),
      yAxis: axis(series[0].type === 'heatmap'),
    }),
    ...(isRamp
      ? {
          visualMap: {
            ...key,
            min,
            max,
            inRange: { color: colours },
            type: form === 'classes' ? 'piecewise' : 'continuous',
            splitNumber: colours.length,
          },
        }
      : { legend: key }),
  });
}

function plotly(plan, box) {
  const { form, colours, opacity, outline, legend } = plan;
  const line = { color: outline, width: outline ? 1 : 0 };
  const each = (make) => plan.values.map((y, i) => ({ name: label(i), y, ...make(colours[i], i) }));
  const bars = () => each((color) => ({ type: 'bar', opacity, marker: { color, line } }));
  const size = plan.radius * 2;
  const smooth = colours.map((colour, i) => [i / (colours.length - 1), colour]);
  const classed = colours.flatMap((colour, i) =>
    [i, i + 1].map((edge) => [edge / colours.length, colour]),
  );
  const cells = (colorscale) => [
    { type: 'heatmap', z: plan.cells, zmin: 0, zmax: 1, colorscale, showscale: legend },
  ];
  const xy = (points) => ({
    mode: 'markers',
    x: points.map(([x]) => x),
    y: points.map(([, y]) => y),
  });
  const shades = shadedPoints(plan).map(({ value }) => value);
  const traces = {
    bars,
    stack: bars,
    histograms: bars,
    pie: () => [
      {
        type: 'pie',
        values: plan.values.map(([value]) => value),
        labels: indices(colours).map(label),
        marker: { colors: colours, line },
      },
    ],
    lines: () => each((color) => ({ mode: 'lines', line: { color, width: plan.lineWidth } })),
    dots: () => each((color, i) => ({ ...xy(plan.points[i]), marker: { color, size, opacity } })),
    areas: () =>
      each((color) => ({
        mode: 'lines',
        fill: 'tozeroy',
        line: { color },
        fillcolor: faded(color, opacity),
      })),
    heat: () => cells(smooth),
    classes: () => cells(classed),
    'shaded-dots': () => [
      {
        ...xy(plan.points[0]),
        showlegend: false,
        marker: { size, color: shades, colorscale: smooth, showscale: legend },
      },
    ],
  }[form]();
  const axis = () => ({ gridcolor: plan.grid, zerolinecolor: plan.grid });
  const layout = {
    title: { text: TITLE, font: { color: plan.titleColour } },
    font: { color: plan.ink },
    paper_bgcolor: plan.margin,
    plot_bgcolor: plan.panel,
    showlegend: legend,
    barmode: { stack: 'stack', histograms: 'overlay' }[form],
    bargap: form === 'histograms' ? 0 : 0.2,
    margin: { t: 50, b: 40, l: 50, r: 30 },
    xaxis: axis(),
    yaxis: axis(),
  };
  return Plotly.newPlot(box, traces, layout, { staticPlot: true });
}

const faded = (hex, opacity) => hex + Math.round(opacity * 255).toString(16);

function chartjs(plan, box) {
  const { form, colours, opacity, outline } = plan;
  const type = { pie: 'doughnut', lines: 'line', areas: 'line', dots: 'scatter' }[form] ?? 'bar';
  const datasets = colours.map((colour, i) => ({
    label: label(i),
    data: form === 'dots' ? plan.points[i].map(([x, y]) => ({ x, y })) : plan.values[i],
    backgroundColor: faded(colour, form === 'lines' ? 0.5 : opacity),
    borderColor: (type === 'bar' && outline) || colour,
    borderWidth: type === 'line' ? plan.lineWidth : 1,
    pointRadius: form === 'areas' ? 0 : plan.radius,
    fill: form === 'areas',
    grouped: form !== 'histograms',
  }));
  const slices = { data: plan.values.map(([value]) => value), backgroundColor: colours };
  const axis = {
    stacked: form === 'stack',
    grid: { color: plan.grid },
    ticks: { color: plan.ink },
  };
  const panel = {
    id: 'panel',
    beforeDraw({ ctx, chartArea: { left, top, width, height } }) {
      ctx.fillStyle = plan.panel;
      ctx.fillRect(left, top, width, height);
    },
  };
  new Chart(box.appendChild(document.createElement('canvas')), {
    type,
    data:
      form === 'pie'
        ? { labels: indices(colours).map(label), datasets: [slices] }
        : { labels: indices(plan.values[0]), datasets },
    plugins: [panel],
    options: {
      animation: false,
      maintainAspectRatio: false,
      layout: { padding: 10 },
      color: plan.ink,
      scales: form === 'pie' ? {} : { x: axis, y: axis },
      plugins: {
        legend: { display: plan.legend },
        title: { display: true, text: TITLE, color: plan.titleColour },
      },
    },
  });
}

window.draw = async (plan) => {
  const box = document.createElement('div');
  box.style.cssText = `width: ${WIDTH}px; height: ${HEIGHT}px; color: ${plan.ink}; font-family: sans-serif`;
  document.body.style.cssText = `margin: 0; background: ${plan.margin}`;
  document.body.replaceChildren(box);
  await { plot, echarts: drawEcharts, plotly, chartjs }[plan.library](plan, box);
};
