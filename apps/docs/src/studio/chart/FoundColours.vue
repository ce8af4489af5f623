<script setup lang="ts">
import { colourAt } from '#packages/picture/src/svg/trace';
import { distance } from '@huewright/colour';
import type { FoundPalette, Place } from '@huewright/picture';
import { computed, nextTick, ref, shallowRef, useTemplateRef, watch } from 'vue';
import ChartPicture from './ChartPicture.vue';
import { useOf, USES, withColour, withoutColour } from './corrections';
import { withSeries, withUse, type Use } from './corrections';
import type { Chart } from './use-chart';
import { labelOf, type Pin } from './verdict';

/** Nearer than this, in CIEDE2000, a click is taken to be on a colour that is already known. */
const SAME_COLOUR = 1;
const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

const { chart } = defineProps<{ chart: Chart; pins: Pin[] }>();
const { width, height } = chart.pixels;
const { present: palettes, change } = chart.corrected;

const surface = useTemplateRef<HTMLElement>('surface');
const addButton = useTemplateRef<HTMLElement>('addButton');
const cursor = shallowRef<Place>({ x: width >> 1, y: height >> 1 });
const showsCursor = ref(false);
/** The colour that the next click replaces. Without one, a click adds. */
const replacing = shallowRef<{ palette: FoundPalette; index: number }>();
const notice = ref('');

const prompt = computed(() =>
  replacing.value
    ? `Click the picture to replace colour ${labelOf(replacing.value.palette, replacing.value.index)}. Escape cancels.`
    : 'Is a series missing? Click it in the picture.',
);
watch(palettes, () => (replacing.value = undefined));

function update(palette: FoundPalette, changed: FoundPalette): void {
  const all = palettes.value.with(palettes.value.indexOf(palette), changed);
  change(all.filter(({ colours }) => colours.length > 0));
}

function sayListed(palette: FoundPalette, index: number): void {
  notice.value = `That is colour ${labelOf(palette, index)}, which is in the list.`;
}

function pick(place: Place): void {
  const colour = colourAt(chart.pixels, place, chart.page);
  const isSame = (other: string): boolean => distance(colour, other) < SAME_COLOUR;
  const holder = palettes.value.find(({ colours }) => colours.some(isSame));
  if (isSame(chart.page)) notice.value = 'That is the background. Click inside a mark.';
  else if (replacing.value) {
    const { palette, index } = replacing.value;
    const twin = palette.colours.findIndex((other, i) => i !== index && isSame(other));
    // Listed twice, one series would be graded as two that look the same.
    if (twin >= 0) return sayListed(palette, twin);
    update(palette, withColour(palette, index, colour, place));
    notice.value = `Colour ${labelOf(palette, index)} is now ${colour}.`;
    replacing.value = undefined;
  } else if (holder) sayListed(holder, holder.colours.findIndex(isSame));
  else {
    change(withSeries(palettes.value, colour, place));
    notice.value = `Added ${colour} as a series.`;
  }
}

const inPicture = (x: number, y: number): Place => ({
  x: Math.max(0, Math.min(width - 1, Math.floor(x))),
  y: Math.max(0, Math.min(height - 1, Math.floor(y))),
});

function click({ clientX, clientY, currentTarget }: MouseEvent): void {
  const box = (currentTarget as HTMLElement).getBoundingClientRect();
  const [across, down] = [(clientX - box.left) / box.width, (clientY - box.top) / box.height];
  cursor.value = inPicture(across * width, down * height);
  showsCursor.value = false;
  pick(cursor.value);
}

function onKey(event: KeyboardEvent): void {
  const arrow = ARROWS[event.key];
  if (arrow) {
    const step = event.shiftKey ? 1 : Math.ceil(Math.max(width, height) / 60);
    cursor.value = inPicture(cursor.value.x + arrow[0] * step, cursor.value.y + arrow[1] * step);
    notice.value = `Over ${colourAt(chart.pixels, cursor.value, chart.page)}.`;
  } else if (event.key === 'Enter' || event.key === ' ') pick(cursor.value);
  else if (event.key === 'Escape') replacing.value = undefined;
  else return;
  showsCursor.value = true;
  event.preventDefault();
}

function startPicking(target?: typeof replacing.value): void {
  [replacing.value, notice.value] = [target, ''];
  if (target) cursor.value = target.palette.places[target.index]!;
  surface.value?.focus();
  showsCursor.value = true;
}

async function remove(palette: FoundPalette, index: number): Promise<void> {
  update(palette, withoutColour(palette, index));
  notice.value = `Removed ${palette.colours[index]}.`;
  await nextTick();
  if (document.activeElement === document.body) addButton.value?.focus();
}

function chooseUse(palette: FoundPalette, { target }: Event): void {
  update(palette, withUse(palette, (target as HTMLSelectElement).value as Use));
}
</script>

<template>
  <section class="found" aria-labelledby="found-colours">
    <div>
      <div
        ref="surface"
        class="surface"
        role="application"
        tabindex="0"
        aria-label="Pick a colour from the chart"
        aria-describedby="how-to-pick"
        @keydown="onKey"
        @keyup.tab="showsCursor = true"
        @blur="showsCursor = false"
      >
        <ChartPicture
          :chart
          :pixels="chart.shown"
          :pins
          :cursor="showsCursor ? cursor : undefined"
          description="Your chart"
          @click="click"
        />
      </div>
      <p id="how-to-pick" class="note">
        <template v-if="pins.some(({ isConfused }) => isConfused)">
          Rings mark the colours that are most easily confused.
        </template>
        <b>{{ prompt }}</b> With a keyboard, move with the arrows (Shift for small steps) and press
        Enter.
      </p>
      <p class="note notice" role="status">{{ notice }}</p>
      <slot name="below" />
    </div>
    <div>
      <h3 id="found-colours">The colours in it</h3>
      <div v-for="(palette, p) in palettes" :key="p" class="palette">
        <label>
          <span class="label">These are used for</span>
          <select class="field" :value="useOf(palette)" @change="chooseUse(palette, $event)">
            <option v-for="(name, value) in USES" :key="value" :value>{{ name }}</option>
          </select>
        </label>
        <ul>
          <li v-for="(colour, index) in palette.colours" :key="index">
            <b>{{ labelOf(palette, index) }}</b>
            <span class="swatch" :style="{ background: colour }" />
            <span class="mono">{{ colour }}</span>
            <button
              type="button"
              class="button small"
              :aria-label="`Replace colour ${labelOf(palette, index)}`"
              @click="startPicking({ palette, index })"
            >
              Replace
            </button>
            <button
              type="button"
              class="button small"
              :aria-label="`Remove colour ${labelOf(palette, index)}`"
              @click="remove(palette, index)"
            >
              Remove
            </button>
          </li>
        </ul>
      </div>
      <button ref="addButton" type="button" class="button small add" @click="startPicking()">
        Add a colour
      </button>
      <slot name="beside" />
    </div>
  </section>
</template>

<style scoped>
.found {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 20px 48px;
}

.surface .picture {
  cursor: crosshair;
}

.vp-doc .notice,
b {
  color: var(--ink);
}

.palette,
.add {
  margin-top: 10px;
}

.vp-doc ul {
  margin: 10px 0 0;
  padding: 0;
}

li {
  display: grid;
  grid-template-columns: 18px 26px 1fr auto auto;
  gap: 7px;
  align-items: center;
  font-size: 13px;
}

.swatch {
  height: 26px;
  box-shadow: 0 0 0 1px var(--rule);
}

@media (min-width: 860px) {
  .found {
    grid-template-columns: minmax(0, 1fr) 340px;
  }
}
</style>
