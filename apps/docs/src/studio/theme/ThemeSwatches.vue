<script setup lang="ts">
import { resolvePalettes, valueIn, type TokenSet } from '@huewright/tokens';
import { computed } from 'vue';
import ColourStrip from '../../controls/ColourStrip.vue';

const { set } = defineProps<{ set: TokenSet }>();

const modes = computed(() =>
  set.modes.map((mode) => ({ mode, palettes: resolvePalettes(set, mode) })),
);
</script>

<template>
  <table tabindex="0" aria-label="The theme’s colours">
    <thead>
      <tr>
        <th scope="col">Name</th>
        <th v-for="mode in set.modes" :key="mode" scope="col">{{ mode }}</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="({ slug }, i) in set.palettes" :key="slug">
        <th scope="row">{{ slug }}</th>
        <td v-for="{ mode, palettes } in modes" :key="mode">
          <ColourStrip :colours="palettes[i]!.colours" />
        </td>
      </tr>
      <tr v-for="token in set.tokens" :key="token.id">
        <th scope="row">{{ token.id }}</th>
        <td v-for="mode in set.modes" :key="mode">
          <span class="value mono">
            <ColourStrip :colours="[valueIn(token, mode).colour]" class="chip" />
            {{ valueIn(token, mode).colour }}
          </span>
        </td>
      </tr>
    </tbody>
  </table>
</template>

<style scoped>
table {
  max-height: 440px;
  margin: 0;
  overflow-wrap: normal;
}

table :is(th, td) {
  width: 1%;
  padding: 4px 10px 4px 0;
  font-size: 13px;
}

table tbody th {
  border-bottom-color: var(--rule);
  color: var(--ink);
  font-weight: 400;
}

.value {
  display: grid;
  grid-template-columns: clamp(16px, 4vw, 40px) auto;
  gap: 8px;
}

.chip {
  outline: 1px solid var(--rule);
}
</style>
