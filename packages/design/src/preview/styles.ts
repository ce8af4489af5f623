export const STYLES = `
* { box-sizing: border-box }
body { margin: 0 auto; padding: 32px 16px 64px; max-width: 1280px; background: #f4f4f2; color: #1a1a1a;
  font: 15px/1.45 system-ui, sans-serif; overflow-wrap: anywhere }
h1 { margin: 0; font-size: 32px; letter-spacing: -0.02em }
h2 { margin: 40px 0 0; font-size: 20px }
h3 { margin: 0 0 14px; font-size: 14px }
h3 span { font-weight: 400 }
header p, h2 + p { margin: 4px 0 0; color: #555 }
body > svg { position: absolute }
fieldset { position: sticky; top: 0; z-index: 1; display: flex; flex-wrap: wrap; gap: 4px 18px;
  margin: 12px 0 0; padding: 10px 0; border: 0; background: #f4f4f2 }
legend { float: left; padding: 0; font-weight: 600 }
label { white-space: nowrap; cursor: pointer }
.modes { display: grid; grid-template-columns: repeat(auto-fit, minmax(min(100%, 440px), 1fr));
  gap: 12px; margin-top: 12px }
.panel { min-width: 0; max-width: 800px; padding: 18px 20px; border-radius: 8px; font-size: 13px }
.light { color: #000; --rule: #0002; --pass: #14663a; --fail: #b3261e; box-shadow: 0 0 0 1px #0001 }
.dark { color: #fff; --rule: #fff3; --pass: #7fd6a0; --fail: #ff9d94 }
.grade { margin: -8px 0 14px; font-size: 15px }
.grade b { text-transform: capitalize }
.charts { display: grid; grid-template-columns: repeat(3, 1fr); gap: 16px }
.charts svg { width: 100% }
.colours { display: grid; grid-template-columns: repeat(auto-fill, minmax(68px, 1fr)); gap: 2px 0; margin: 14px 0 }
.chip { font: 11px/1.6 ui-monospace, monospace; white-space: nowrap }
.chip i { display: inline-block; width: 11px; height: 11px; margin-right: 4px; border-radius: 2px;
  vertical-align: -1px; box-shadow: 0 0 0 1px var(--rule) }
.change { display: inline-block; margin-right: 10px }
table { width: 100%; border-collapse: collapse }
th { padding: 0 12px 0 0; font-weight: 400; text-align: left; white-space: nowrap }
thead th { font-weight: 600 }
tr > :nth-child(2) { width: 100% }
tr > :last-child { padding: 0 0 0 12px; text-align: right; white-space: nowrap }
.strip { display: flex; height: 18px; overflow: hidden }
.strip.categorical { gap: 2px }
.strip i { flex: 1 }
dl { display: flex; flex-wrap: wrap; gap: 8px 36px; margin: 14px 0 0; padding-top: 12px;
  border-top: 1px solid var(--rule) }
dd { margin: 0 }
dd b { font-size: 20px }
small { display: block }
.pass { color: var(--pass) }
.advice { font-weight: 700 }
.fail { color: var(--fail); font-weight: 700 }
ul { margin: 12px 0 0; padding-left: 18px }
li + li { margin-top: 6px }
.views figure { margin: 12px 0 0 }
.views svg { display: block; width: 100%; max-height: 80vh; margin-top: 4px }
.views circle { fill: none; stroke: #fff; stroke-width: 5; vector-effect: non-scaling-stroke }
.views circle:nth-of-type(even) { stroke: #000; stroke-width: 2 }
@media print { * { print-color-adjust: exact } section { break-inside: avoid } }
`;
