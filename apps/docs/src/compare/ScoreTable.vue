<script setup lang="ts">
import { computed } from 'vue';
import ColourStrip from '../controls/ColourStrip.vue';
import { VISION_NAMES } from '../page/viewing';
import type { Scores } from './score';

const { scores } = defineProps<{ scores: Scores; label: string }>();

const isCategorical = computed(() => scores.rows.some(({ closest }) => closest));
</script>

<template>
  <table
    class="scores"
    tabindex="0"
    :aria-label="label"
    :style="{ '--columns': scores.columns.length }"
  >
    <thead>
      <tr>
        <th scope="col" class="palette">Palette</th>
        <th v-for="column in scores.columns" :key="column.label" scope="col">
          {{ column.label }}
          <small>{{ column.better }} is better</small>
        </th>
        <th v-if="isCategorical" scope="col" class="pair">
          Closest pair <small>as it then looks</small>
        </th>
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
        <td v-if="closest" class="pair">
          <div class="closest">
            <ColourStrip :colours="closest.colours" />
            <small>{{ VISION_NAMES[closest.vision] }}</small>
          </div>
        </td>
      </tr>
    </tbody>
  </table>
  <div v-if="scores.losses.length > 0" class="losses">
    <b>Where others win</b>
    <ul>
      <li v-for="loss in scores.losses" :key="loss">{{ loss }}</li>
    </ul>
  </div>
</template>

<style scoped src="./score-table.css"></style>
