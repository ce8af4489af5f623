import { simulateVision, toHex, VISIONS } from '@huewright/colour';
import { describeCheck } from '../audit/describe';
import { describeGrade } from '../audit/grade';
import type { Audit, Failure } from '../audit/types';
import { isLight } from '../paint/hue';
import { sampleCharts } from './charts';
import { markup, type Markup } from './markup';

const GRADE_STYLES = { good: 'pass', fair: 'advice', poor: 'fail' };

const chip = (hex: string): Markup =>
  markup`<span class="chip"><i style="background:${hex}"></i>${hex}</span>`;

function simulations({ colours, distinct, type }: Audit): Markup {
  const rows = VISIONS.map((vision) => {
    const seen = colours.map((colour) => toHex(simulateVision(colour, vision)));
    return markup`<tr><th scope="row">${vision}</th><td><div class="strip ${type}">${seen.map(
      (hex) => markup`<i style="background:${hex}"></i>`,
    )}</div></td><td>${distinct[vision]}</td></tr>`;
  });
  return markup`<table class="visions"><thead><tr><th>Vision</th><th>As seen</th><th>Distinct</th></tr></thead><tbody>${rows}</tbody></table>`;
}

function checks(audit: Audit): Markup {
  const miss =
    audit.advice && audit.type !== 'categorical'
      ? { style: 'advice', word: 'advice' }
      : { style: 'fail', word: 'fails' };
  const items = audit.checks.map((check) => {
    const { label, value, target } = describeCheck(check);
    return markup`<div><dt>${label}</dt><dd><b>${value}</b> <span class="${check.passed ? 'pass' : miss.style}">${check.passed ? 'passes' : miss.word}</span><small>${target}</small></dd></div>`;
  });
  return markup`<dl>${items}</dl>`;
}

function failure({ message, effect, fix }: Failure): Markup {
  const changes = fix?.map(
    ({ from, to }) => markup`<span class="change">${chip(from)} → ${chip(to)}</span> `,
  );
  return markup`<li>${message} ${effect}${changes && markup`<br>Fix: ${changes}`}</li>`;
}

/** One palette on one page: its charts, its colours, the simulations and the audit. */
export function panel(mode: string, audit: Audit, hasSamples = true): Markup {
  const { grade, advice, background, colours, type, failures, fixesSkipped } = audit;
  return markup`<div class="panel ${isLight(background) ? 'light' : 'dark'}" style="background:${background}">
<h3>${mode} <span>on ${background}</span></h3>
<p class="grade"><b class="${GRADE_STYLES[grade]}">${grade}:</b> ${describeGrade(audit)}</p>
${hasSamples && markup`<div class="charts">${sampleCharts(colours, type)}</div>`}
<p class="colours">${colours.map(chip)}</p>
${simulations(audit)}
${checks(audit)}
${advice && markup`<p>${advice}</p>`}
${failures.length > 0 && markup`<ul>${failures.map(failure)}</ul>`}${fixesSkipped && markup`<p>${fixesSkipped}</p>`}
</div>`;
}
