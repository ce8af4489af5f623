<script setup lang="ts">
import { TARGETS, type Marks } from '@huewright/design';
import { capitalize, computed, ref } from 'vue';
import ChoiceGroup from '../../controls/ChoiceGroup.vue';
import { MODES } from '../../page/viewing';
import { describeError, listOf } from '../shared/messages';
import { typesOf, type Draft } from '../state/draft';
import { readTarget, TARGET_FIELDS, TARGET_NAMES, type TargetName } from '../state/targets';

const MARKS: Marks[] = ['lines', 'fills'];
const PAGES = { both: 'Both', light: 'Light only', dark: 'Dark only' };
type Pages = keyof typeof PAGES;

const { draft } = defineProps<{ draft: Draft }>();
const emit = defineEmits<{ change: [draft: Draft] }>();

const problem = ref('');
const types = computed(() => typesOf(draft));
const targets = computed(() =>
  TARGET_NAMES.filter((name) => types.value.includes(TARGET_FIELDS[name].type)),
);
const summary = computed(() => {
  const isOwn = targets.value.some((name) => name in draft.targets);
  return `${capitalize(listOf(draft.modes))} pages, ${isOwn ? 'your own' : 'usual'} targets`;
});
const marks = computed({
  // Dots are held to the same targets as lines.
  get: (): Marks => (draft.marks === 'fills' ? 'fills' : 'lines'),
  set: (chosen) => emit('change', { ...draft, marks: chosen }),
});
const pages = computed({
  get: (): Pages => (draft.modes.length > 1 ? 'both' : draft.modes[0]!),
  set: (chosen) => emit('change', { ...draft, modes: chosen === 'both' ? MODES : [chosen] }),
});

const print = (name: TargetName, value?: number): string =>
  value === undefined ? '' : `${+(value * (TARGET_FIELDS[name].scale ?? 1)).toFixed(6)}`;

const usual = (name: TargetName): string =>
  name === 'contrast' && draft.marks === 'fills' ? 'None' : print(name, TARGETS[name]);

function setTarget(name: TargetName, { target }: Event): void {
  const field = target as HTMLInputElement;
  const next = { ...draft.targets };
  problem.value = '';
  try {
    const text = field.value.trim().replace(',', '.');
    if (text) next[name] = readTarget(name, text, TARGET_FIELDS[name].scale);
    else delete next[name];
    emit('change', { ...draft, targets: next });
  } catch (error) {
    problem.value = describeError(error);
    field.value = print(name, draft.targets[name]);
  }
}
</script>

<template>
  <div class="choices">
    <ChoiceGroup
      v-if="types.includes('categorical')"
      v-model="marks"
      label="Graded for"
      :options="MARKS"
      :name-of="(each) => (each === 'fills' ? 'Bars, areas, maps' : 'Lines, dots')"
    />
    <details>
      <summary class="note">{{ summary }}</summary>
      <ChoiceGroup
        v-model="pages"
        label="On pages"
        :options="['both', ...MODES] as Pages[]"
        :name-of="(each) => PAGES[each]"
      />
      <div class="targets">
        <label v-for="name in targets" :key="name">
          <span class="label">{{ TARGET_FIELDS[name].label }}</span>
          <input
            class="field"
            inputmode="decimal"
            :value="print(name, draft.targets[name])"
            :placeholder="usual(name)"
            @change="setTarget(name, $event)"
          />
        </label>
      </div>
      <p class="note">
        Empty a field for its usual target. A distance of 1 is just noticeable, and black to white
        is 100.
      </p>
      <p class="note problem" role="alert">{{ problem }}</p>
    </details>
  </div>
</template>

<style scoped>
.choices fieldset {
  margin-top: 8px;
}

.choices :deep(fieldset > div) {
  background: var(--page);
}

.vp-doc .studio summary {
  margin: 6px 0 0;
  padding: 2px 0;
}

.targets {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(120px, 1fr));
  gap: 8px 12px;
  align-items: end;
  margin-top: 6px;
}

input::placeholder {
  color: var(--quiet);
}
</style>
