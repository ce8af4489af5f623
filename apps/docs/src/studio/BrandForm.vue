<script setup lang="ts">
import { computed, ref } from 'vue';
import { messageOf, MOST_CATEGORIES, type Draft } from './draft';
import { readColours } from './read-colours';
import { useJob } from './use-job';

const draft = defineModel<Draft>({ required: true });

const { progress, run, stop } = useJob('generate');
const problem = ref('');
const outcome = ref('');
const counts = [...Array(MOST_CATEGORIES + 1).keys()].slice(2);

const brand = computed(() => {
  try {
    return readColours(draft.value.brand);
  } catch {
    return [];
  }
});

const change = (part: Partial<Draft>): Draft => (draft.value = { ...draft.value, ...part });
const valueOf = ({ target }: Event): string => (target as HTMLInputElement).value;

async function generate(seed: number): Promise<void> {
  const { count, palettes } = draft.value;
  const [light, dark] = (['light', 'dark'] as const).map((mode) =>
    palettes[mode].categorical.map((hex, i) => (draft.value.locked[mode].includes(i) ? hex : null)),
  );
  problem.value = outcome.value = '';
  try {
    const colours = readColours(draft.value.brand);
    if (colours.length === 0) throw new Error('Give at least one brand colour.');
    const lastLock = Math.max(...Object.values(draft.value.locked).flat()) + 1;
    if (lastLock > count)
      throw new Error(`Colour ${lastLock} is locked. Unlock it, or ask for more categories.`);
    const { shortfalls, ...made } = await run({
      brand: colours,
      count,
      seed,
      locked: { light, dark },
    });
    change({ seed, palettes: made });
    outcome.value =
      shortfalls?.map(({ message }) => message).join(' ') ?? 'Every target is met in both modes.';
  } catch (error) {
    problem.value = messageOf(error);
  }
}
</script>

<template>
  <form @submit.prevent="generate(draft.seed)">
    <div class="fields">
      <label>
        <span class="label">Brand colours</span>
        <input
          class="field mono"
          :value="draft.brand"
          spellcheck="false"
          autocapitalize="off"
          @input="change({ brand: valueOf($event) })"
        />
      </label>
      <label>
        <span class="label">Categories</span>
        <select class="field" :value="draft.count" @change="change({ count: +valueOf($event) })">
          <option v-for="count in counts" :key="count">{{ count }}</option>
        </select>
      </label>
    </div>
    <div class="chips">
      <input
        v-for="(colour, i) in brand"
        :key="i"
        type="color"
        :value="colour"
        :aria-label="`Pick brand colour ${i + 1}`"
        @input="change({ brand: brand.with(i, valueOf($event)).join(', ') })"
      />
      <span class="note">One or more, with commas between.</span>
    </div>
    <div class="buttons">
      <button class="button primary">Generate</button>
      <button type="button" class="button" @click="generate(draft.seed + 1)">Try another</button>
      <button v-if="progress !== undefined" type="button" class="button" @click="stop">Stop</button>
    </div>
    <progress v-if="progress !== undefined" :value="progress" aria-label="Generating" />
    <p class="note" role="status">{{ outcome }}</p>
    <p class="note problem" role="alert">{{ problem }}</p>
  </form>
</template>

<style scoped>
.fields {
  display: grid;
  grid-template-columns: 1fr 76px;
  gap: 10px;
}

select {
  height: 36px;
}

.chips {
  display: flex;
  flex-wrap: wrap;
  gap: 6px;
  align-items: center;
  margin: 8px 0 14px;
}

.chips input {
  width: 24px;
  height: 24px;
}

.chips .note {
  margin: 0;
}

progress {
  width: 100%;
  accent-color: var(--accent);
}
</style>
