<script setup lang="ts">
import { computed } from 'vue';
import ColourStrip from '../controls/ColourStrip.vue';
import { mode } from '../page/viewing';
import { data } from './scores.data';

const rows = computed(() =>
  data[mode.value].rows
    .map(({ cells: [separation], ...row }) => ({
      ...row,
      share: separation?.share ?? 0,
      text: separation?.text,
    }))
    .sort((a, b) => b.share - a.share),
);
</script>

<template>
  <figure>
    <figcaption class="label">
      Distance between the closest two of eight colours, in the worst of seven views: normal vision,
      and three kinds of colour blindness by two models
    </figcaption>
    <div
      v-for="{ name, ours, colours, text, share } in rows"
      :key="name"
      class="row"
      :class="{ ours }"
    >
      <span>{{ name }}</span>
      <ColourStrip :colours gaps />
      <span class="score">
        <span class="bar" :style="{ width: `calc((100% - 44px) * ${share})` }" />{{ text }}
      </span>
    </div>
  </figure>
</template>

<style scoped>
.row {
  --strip-height: 20px;
  display: grid;
  grid-template-columns: 1fr 1fr;
  gap: 0 20px;
  align-items: center;
  padding: 9px 0;
  border-top: 1px solid var(--rule);
  font-size: 14px;
}

.row > :first-child {
  grid-column: span 2;
}

.score {
  display: flex;
  gap: 8px;
  align-items: center;
}

.bar {
  height: 8px;
  background: var(--edge);
}

.ours {
  font-weight: 650;
}

.ours .bar {
  background: var(--ink);
}

@media (min-width: 640px) {
  .row {
    grid-template-columns: 140px 1fr 1fr;
  }

  .row > :first-child {
    grid-column: auto;
  }
}
</style>
