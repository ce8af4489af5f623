<script setup lang="ts">
import { computed } from 'vue';
import ColourStrip from '../controls/ColourStrip.vue';
import { VISION_NAMES } from '../page/viewing';
import type { Scores } from './score';

const { scores } = defineProps<{ scores: Scores; label: string }>();

const isCategorical = computed(() => scores.rows.some(({ closest }) => closest));

const losses = computed(() =>
  scores.columns.flatMap(({ label }, i) => {
    const winners = scores.rows.filter(({ cells }) => cells[i]!.best);
    if (winners.length === 0 || winners.some(({ ours }) => ours)) return [];
    const names = winners.map(({ name }) => name).join(' and ');
    return `${label.replace(/^In /, 'Separation in ')}: ${names}, with ${winners[0]!.cells[i]!.text}.`;
  }),
);
</script>

<template>
  <table tabindex="0" :aria-label="label">
    <thead>
      <tr>
        <th scope="col" class="palette">Palette</th>
        <th v-for="column in scores.columns" :key="column.label" scope="col">
          {{ column.label }}
          <small>{{ column.better }} is better</small>
        </th>
        <th v-if="isCategorical" scope="col">Closest pair <small>as it then looks</small></th>
      </tr>
    </thead>
    <tbody>
      <tr
        v-for="{ name, ours, colours, closest, cells } in scores.rows"
        :key="name"
        :class="{ ours }"
      >
        <th scope="row">
          <div class="entry">
            {{ name }}
            <ColourStrip :colours :gaps="isCategorical" />
          </div>
        </th>
        <td v-for="({ text, share, best }, i) in cells" :key="i">
          <strong v-if="best">{{ text }} <small>best</small></strong>
          <template v-else>{{ text }}</template>
          <span class="bar" :style="{ width: `${share * 100}%` }" />
        </td>
        <td v-if="closest">
          <div class="closest">
            <ColourStrip :colours="closest.colours" />
            <small>{{ VISION_NAMES[closest.vision] }}</small>
          </div>
        </td>
      </tr>
    </tbody>
  </table>
  <p v-if="losses.length > 0" class="losses"><b>Where others win.</b> {{ losses.join(' ') }}</p>
</template>

<style scoped>
table {
  font-variant-numeric: tabular-nums;
  white-space: nowrap;
}

table :is(th, td) {
  vertical-align: middle;
}

thead th {
  color: var(--ink);
}

thead small {
  display: block;
  line-height: 1.2;
}

small {
  color: var(--quiet);
  font-size: 12px;
  font-weight: 400;
}

tbody tr th {
  border-bottom-color: var(--rule);
  color: var(--ink);
  font-size: 14px;
  font-weight: 400;
}

.ours th {
  font-weight: 650;
}

.entry {
  display: grid;
  min-width: 150px;
}

.bar {
  display: block;
  height: 4px;
  background: var(--edge);
}

.ours .bar {
  background: var(--hw-categorical-1);
}

.closest {
  display: grid;
  grid-template-columns: 44px auto;
  gap: 8px;
}

.losses {
  font-size: 14px;
  line-height: 1.6;
}

@media (min-width: 960px) {
  table {
    display: table;
    width: 100%;
  }

  .palette {
    width: 50%;
  }

  table:has(.closest) .palette {
    width: 25%;
  }
}

@media (min-width: 1200px) {
  table {
    table-layout: fixed;
  }

  table:has(.closest) .palette {
    width: 30%;
  }

  .entry {
    grid-template-columns: 240px 1fr;
    padding-right: 12px;
  }

  table:has(.closest) .entry {
    grid-template-columns: 140px 1fr;
  }
}
</style>
