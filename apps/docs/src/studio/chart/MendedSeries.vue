<script setup lang="ts">
import { VISIONS, type Vision } from '@huewright/colour';
import type { Pixels } from '@huewright/picture';
import { computed, ref } from 'vue';
import ChoiceGroup from '../../controls/ChoiceGroup.vue';
import { useCopy } from '../../controls/use-copy';
import { VISION_NAMES } from '../../page/viewing';
import { save, stemOf } from '../output/save';
import ChartGrade from './ChartGrade.vue';
import ChartPicture from './ChartPicture.vue';
import { isSeries } from './corrections';
import type { Chart } from './use-chart';
import { useResult } from './use-result';
import { verdictOf, type Judged } from './verdict';
import { runJob, toPixels } from './work/run-job';

const { chart, series, others } = defineProps<{
  chart: Chart;
  series: Judged;
  /** The chart's other palettes, which count towards its grade and are not changed here. */
  others: Judged[];
}>();

const { notice, copy } = useCopy();
const vision = ref<Vision>('normal');

const mending = useResult(async (signal) => {
  const { file, page, shown, pixels, palettes, isSvg } = chart;
  const mended = await (isSvg
    ? runJob('mendSvgFile', { series, page, file, found: palettes.find(isSeries) }, signal)
    : runJob('mendPixels', { series, page, shown }, signal));
  return { ...mended, shown: await toPixels(mended.likeness, pixels) };
});
const mended = computed(() => mending.value.result);
const changes = computed(() =>
  series.colours.map((from, i) => ({ from, to: mended.value?.colours[i] ?? from })),
);
const isChanged = computed(() => changes.value.some(({ from, to }) => from !== to));

const isCorrected = computed(
  () => `${series.colours}` !== `${chart.palettes.find(isSeries)?.colours}`,
);

const isSimulated = computed(() => vision.value !== 'normal');
const simulated = useResult(async (signal) => {
  if (!isSimulated.value || !mended.value) return undefined;
  const pictures = [chart.shown, mended.value.shown];
  return Promise.all(pictures.map((picture) => runJob('simulate', picture, signal)));
});
const seen = computed((): (Pixels | undefined)[] =>
  isSimulated.value
    ? (simulated.value.result?.map((views) => views[vision.value]) ?? [])
    : [chart.shown, mended.value?.shown],
);

function download(): void {
  save(`${stemOf(chart.file.name.replace(/\.svg$/i, ''))}-mended.svg`, mended.value!.bytes!);
}
</script>

<template>
  <section aria-labelledby="mended-chart">
    <div class="heading">
      <h2 id="mended-chart" tabindex="-1">Mended</h2>
      <ChoiceGroup
        v-if="isChanged"
        v-model="vision"
        label="See both with"
        :options="VISIONS"
        :name-of="(value) => VISION_NAMES[value]"
      />
    </div>
    <p v-if="mending.problem" class="note problem" role="alert">
      It could not be mended. {{ mending.problem }}
    </p>
    <p v-else-if="!mended" class="note" aria-busy="true">Looking for the smallest change…</p>
    <p v-else-if="!isChanged" class="note">No better colours were found, so nothing was changed.</p>
    <template v-else>
      <div class="pair">
        <figure>
          <ChartPicture :chart :pixels="seen[0]" description="Your chart, before" />
          <figcaption>
            <span class="label">Before</span>
            <ChartGrade :verdict="verdictOf([series, ...others], chart)" />
          </figcaption>
        </figure>
        <figure>
          <ChartPicture :chart :pixels="seen[1]" description="Your chart, mended" />
          <figcaption>
            <span class="label">
              {{
                chart.isSvg
                  ? 'After, as measured in the mended SVG'
                  : 'After: a repainted preview. The grade is that of the new colours'
              }}
            </span>
            <ChartGrade :verdict="verdictOf([mended, ...others], chart)" />
          </figcaption>
        </figure>
      </div>
      <p v-if="isCorrected" class="note caution">
        This grade is for the colours in your list. Any others in the chart were neither changed nor
        compared with the new ones.
      </p>
      <ul aria-label="The new colours">
        <li v-for="({ from, to }, i) in changes" :key="i">
          <b>{{ i + 1 }}</b>
          <span class="swatch" :style="{ background: from }" />
          <span class="mono">{{ from }}</span>
          <template v-if="from === to"> stays</template>
          <template v-else>
            becomes <span class="swatch" :style="{ background: to }" />
            <b class="mono">{{ to }}</b>
          </template>
        </li>
      </ul>
      <div class="buttons">
        <button v-if="mended.bytes" type="button" class="button primary" @click="download">
          Download the mended SVG
        </button>
        <button
          type="button"
          class="button"
          :class="{ primary: !mended.bytes }"
          @click="copy(mended.colours.join(', '))"
        >
          Copy the new colours
        </button>
        <span role="status">{{ notice }}</span>
      </div>
      <p v-if="!chart.isSvg" class="note">
        Change these colours in the program that drew the chart, then check it again. A translucent
        colour is given as it looks on the page.
      </p>
    </template>
    <p v-for="note in mended?.notes" :key="note" class="note caution">{{ note }}</p>
  </section>
</template>

<style scoped>
.pair {
  display: grid;
  gap: 20px;
}

figcaption {
  margin-top: 8px;
}

.vp-doc ul {
  margin: 20px 0;
  padding: 0;
  columns: 320px;
  font-size: 13px;
}

.vp-doc li {
  display: flex;
  gap: 8px;
  align-items: center;
  margin: 0;
  padding: 3px 0;
  break-inside: avoid;
}

li > :first-child {
  width: 18px;
}

.swatch {
  width: 24px;
  height: 24px;
  box-shadow: 0 0 0 1px var(--rule);
}

@media (min-width: 640px) {
  .pair {
    grid-template-columns: 1fr 1fr;
  }
}
</style>
