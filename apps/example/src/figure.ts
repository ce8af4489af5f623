export const WIDTH = 640;

export interface Figure {
  title: string;
  subtitle: string;
  legend: string;
  height: number;
  marks: string[];
  source: string;
}

export const label = (x: number, y: number, text: string | number, anchor = 'middle'): string =>
  `<text class="axis" x="${x.toFixed(1)}" y="${y.toFixed(1)}" text-anchor="${anchor}">${text}</text>`;

export const figure = ({ title, subtitle, legend, height, marks, source }: Figure): string => `
  <figure>
    <h3>${title}</h3>
    <p>${subtitle}</p>
    ${legend}
    <svg class="chart" viewBox="0 0 ${WIDTH} ${height}" role="img" aria-label="${title}. ${subtitle}">${marks.join('')}</svg>
    <figcaption>Source: ${source}, through vega-datasets</figcaption>
  </figure>`;
