<script setup lang="ts">
import { computed, ref } from 'vue';
import ChoiceGroup from '../controls/ChoiceGroup.vue';
import { useCopy } from '../controls/use-copy';
import { mode } from '../page/viewing';
import type { Role } from './families/family';
import { spell, SPELLINGS, type Spellings } from './spellings';

const { palette, roles } = defineProps<{ palette: string[]; roles: Role[]; columns?: number }>();

const spelling = ref<keyof Spellings>('Hex');
const swatches = computed(() =>
  roles.map((role) => ({ ...role, text: spell(role, palette, mode.value)[spelling.value] })),
);
const { notice, copy } = useCopy();

function copySwatch(colour: string, text?: string): void {
  const lack = `This colour has no ${spelling.value === 'Name' ? 'name' : 'variable'}. Copied its hex, ${colour}`;
  copy(text ?? colour, text ? `Copied ${text}` : lack);
}
</script>

<template>
  <div
    class="swatches"
    :class="{
      square: columns,
      many: roles.length > 11,
      long: spelling !== 'Hex' || roles.length === 11,
    }"
    :style="{ '--columns': columns }"
  >
    <button
      v-for="({ colour, role, text, paint }, i) in swatches"
      :key="i"
      type="button"
      @click="copySwatch(colour, text)"
    >
      <span class="colour" :style="{ background: paint ?? colour }" />
      <span class="mono">{{ text ?? colour }}</span>
      <span class="role">{{ role }}</span>
    </button>
  </div>
  <div class="control-bar">
    <ChoiceGroup v-model="spelling" label="A swatch copies its" :options="SPELLINGS" />
    <p class="note" role="status">{{ notice }}</p>
    <slot />
  </div>
</template>

<style scoped>
.swatches {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(72px, 1fr));
  gap: 14px 3px;
  align-items: start;
  margin: 8px 0 20px;
}

.many {
  grid-template-columns: repeat(auto-fit, minmax(52px, 1fr));
}

.long {
  grid-template-columns: repeat(auto-fit, minmax(100px, 1fr));
}

button {
  display: grid;
  font-size: 12.5px;
  line-height: 1.45;
  text-align: left;
  overflow-wrap: anywhere;
  cursor: copy;
}

.many button {
  font-size: 11px;
}

.colour {
  height: clamp(56px, 10vw, 128px);
  margin-bottom: 8px;
}

button:hover .mono {
  text-decoration: underline;
}

.role {
  padding-right: 6px;
  color: var(--quiet);
  font-size: 12px;
}

.control-bar .note {
  flex: 1;
  max-width: none;
  padding-bottom: 7px;
}

@media (min-width: 640px) {
  .square {
    grid-template-columns: repeat(var(--columns), minmax(0, 152px));
    gap: 3px;
  }

  .square.long {
    grid-template-columns: repeat(var(--columns), minmax(0, 300px));
  }

  .square button {
    grid-template-columns: 72px 1fr;
    column-gap: 10px;
  }

  .square .colour {
    grid-row: span 2;
    height: 56px;
    margin: 0;
  }

  .square .mono {
    align-self: end;
  }
}

/* A palette would wrap, so it runs down the page. */
@media (max-width: 639px) {
  .swatches {
    grid-template-columns: minmax(64px, 1fr) auto fit-content(45%);
    gap: 1px 12px;
    align-items: stretch;
  }

  button {
    grid-column: 1 / -1;
    grid-template-columns: subgrid;
    align-items: center;
  }

  .colour {
    height: 100%;
    min-height: 32px;
    margin: 0;
  }

  .many .colour {
    min-height: 24px;
  }
}
</style>
