<script setup lang="ts">
import { mistakenRamp, recognisePalette, type Audit } from '@huewright/design';
import type { PaletteType } from '@huewright/tokens';
import { computed } from 'vue';
import { fits } from '../input/read-colours';
import { valueOf } from '../shared/value-of';
import { withOrder, withoutPalette, withType } from '../state/arrange';
import { TYPES, type Draft } from '../state/draft';
import { data as example } from '../state/start.data';
import StepsChoice from './StepsChoice.vue';
import { fails, paletteCalled } from './verdict';

const USES: Record<PaletteType, string> = {
  categorical: 'Categories',
  sequential: 'A ramp from low to high',
  diverging: 'A ramp with two sides',
};

const { draft, audit } = defineProps<{ draft: Draft; audit: Audit }>();
const emit = defineEmits<{
  change: [draft: Draft];
  /** The control that was used is about to go, and the focus would go with it. */
  leave: [];
}>();

const isOwn = computed(() => draft.own.includes(audit.type));
const places = computed(() => [...audit.colours.keys()]);

/** The ramp that failing colours would make: series that look like one, or steps out of order. */
const likelyRamp = computed(() => {
  if (!isOwn.value || !fails(audit)) return undefined;
  const { type, order } = recognisePalette(audit.colours);
  const isShuffled = type === audit.type && `${order}` !== `${places.value}`;
  return mistakenRamp(audit) || isShuffled ? { type, order } : undefined;
});

function leave(next: Draft): void {
  emit('change', next);
  emit('leave');
}

function useAs(type: PaletteType, order = places.value): void {
  const ordered = withOrder(draft, audit.type, order);
  leave(type === audit.type ? ordered : withType(ordered, audit.type, type, example));
}

const replaces = (type: PaletteType): string =>
  type !== audit.type && draft.own.includes(type) ? ' (replaces yours)' : '';
</script>

<template>
  <div v-if="isOwn || audit.type !== 'categorical'" class="buttons actions">
    <label v-if="isOwn">
      Used as
      <select
        class="field"
        :value="audit.type"
        :aria-label="`The ${paletteCalled(audit.type)} is used as`"
        @change="useAs(valueOf($event) as PaletteType)"
      >
        <option
          v-for="type in TYPES"
          :key="type"
          :value="type"
          :disabled="!fits(audit.colours, type)"
        >
          {{ USES[type] }}{{ replaces(type) }}
        </option>
      </select>
    </label>
    <template v-if="audit.type !== 'categorical'">
      <StepsChoice
        :type="audit.type"
        :whole="draft.palettes.light[audit.type].length"
        :model-value="audit.colours.length"
        @update:model-value="
          emit('change', { ...draft, steps: { ...draft.steps, [audit.type]: $event } })
        "
      />
      <button
        type="button"
        class="button small"
        :aria-label="`Reverse the ${audit.type} ramp`"
        @click="emit('change', withOrder(draft, audit.type, places.toReversed()))"
      >
        Reverse
      </button>
    </template>
    <button
      v-if="draft.own.length > 1"
      type="button"
      class="button small"
      :aria-label="`Remove the ${paletteCalled(audit.type)}`"
      @click="leave(withoutPalette(draft, audit.type, example))"
    >
      Remove
    </button>
  </div>
  <div v-if="likelyRamp" class="buttons actions">
    <p class="note caution">
      These colours look like a {{ likelyRamp.type }} ramp{{
        likelyRamp.type === audit.type ? ' whose steps are out of order' : ''
      }}.
    </p>
    <button type="button" class="button small" @click="useAs(likelyRamp.type, likelyRamp.order)">
      {{
        likelyRamp.type === audit.type
          ? 'Put them in order'
          : `Use them as a ramp${replaces(likelyRamp.type)}`
      }}
    </button>
  </div>
</template>

<style scoped>
.studio .actions {
  gap: 8px 14px;
  margin-bottom: 12px;
}

.vp-doc .studio .actions .note {
  margin: 0;
}

label {
  display: flex;
  gap: 8px;
  align-items: center;
  color: var(--quiet);
  font-size: 13px;
  white-space: nowrap;
}

.studio label select.field {
  width: 200px;
  height: 28px;
  padding: 0 6px;
}
</style>
