<script setup lang="ts">
import { defineAsyncComponent, onMounted } from 'vue';
import { useOffer } from './chart/start/use-offer';
import PaletteTab from './palettes/PaletteTab.vue';
import './shared/studio.css';
import { useStudioState } from './state/use-studio-state';
import StudioTabs from './StudioTabs.vue';
import UndoButtons from './UndoButtons.vue';

const ChartTab = defineAsyncComponent(() => import('./chart/ChartTab.vue'));
const DataTab = defineAsyncComponent(() => import('./data/DataTab.vue'));
const ThemeTab = defineAsyncComponent(() => import('./theme/ThemeTab.vue'));

const { tab, draft, theme, problem } = useStudioState();
const offer = useOffer();

onMounted(() => {
  if (offer.value) tab.value = 'chart';
});
</script>

<template>
  <div class="studio">
    <p class="note problem" role="alert">{{ problem }}</p>
    <div class="bar">
      <StudioTabs v-model="tab" />
      <UndoButtons
        v-if="tab === 'palettes' || tab === 'theme'"
        :history="tab === 'theme' ? theme : draft"
        class="undo"
      />
    </div>
    <div id="studio-panel" role="tabpanel" :aria-labelledby="`${tab}-tab`">
      <PaletteTab v-show="tab === 'palettes'" :draft="draft.present.value" @change="draft.change" />
      <ChartTab v-if="tab === 'chart'" />
      <DataTab v-if="tab === 'data'" :draft="draft.present.value" />
      <ThemeTab
        v-if="tab === 'theme'"
        :theme="theme.present.value"
        :draft="draft.present.value"
        @change="theme.change"
      />
      <!-- Shown only until the code of a tab has loaded. -->
      <p v-if="tab !== 'palettes'" class="note loading" aria-busy="true">Loading…</p>
    </div>
  </div>
</template>

<style scoped>
.bar {
  position: sticky;
  z-index: 5;
  /* Below the site's own bar. */
  top: 48px;
  display: flex;
  align-items: center;
  justify-content: space-between;
  margin: 8px 0 28px;
  border-bottom: 1px solid var(--rule);
  background: var(--page);
}

div + div ~ .loading {
  display: none;
}

/* A control that takes the focus must not be scrolled to a place under the bar. */
#studio-panel :deep(:is(a, button, input, select, textarea, summary, [tabindex])) {
  scroll-margin-top: 120px;
}

@media (max-width: 519px) {
  .bar {
    position: relative;
    top: 0;
  }

  #studio-panel :deep([role='group'][tabindex]) {
    scroll-margin-top: 56px;
  }

  .undo {
    position: fixed;
    right: 12px;
    bottom: 12px;
    padding: 6px;
    border-radius: 10px;
    background: var(--page);
    box-shadow: 0 0 0 1px var(--rule);
  }

  .undo:not(:has([aria-disabled='false'])) {
    display: none;
  }
}

@media (min-width: 960px) {
  .bar {
    top: var(--vp-nav-height);
  }
}
</style>
