<script setup lang="ts">
import { withBase } from 'vitepress';
import ChartFigure from '../charts/ChartFigure.vue';
import ModeChoice from '../controls/ModeChoice.vue';
import { useCopy } from '../controls/use-copy';
import VisionChoice from '../controls/VisionChoice.vue';
import { usualChoice } from '../gallery/families';

const INSTALL = 'npm install huewright';
const { notice, copy } = useCopy();
</script>

<template>
  <header class="hero">
    <h1>Chart colours, measured for colour blindness</h1>
    <div>
      <p>
        Palettes for light and dark pages, kept apart under simulations of three kinds of colour
        blindness. The same colours in d3, CSS, Python and R.
      </p>
      <div class="actions">
        <a class="button primary" :href="withBase('/manual/getting-started.html')">Get started</a>
        <button type="button" class="button" aria-live="polite" @click="copy(INSTALL)">
          <span class="mono">{{ INSTALL }}</span> <small>{{ notice || 'Copy' }}</small>
        </button>
      </div>
    </div>
  </header>
  <div class="showpiece">
    <ChartFigure name="areas" :choice="usualChoice('categorical')" />
    <div class="control-bar"><VisionChoice /> <ModeChoice /></div>
  </div>
</template>

<style scoped>
.hero {
  display: grid;
  gap: 4px 56px;
  align-items: end;
  margin: 8px 0 clamp(24px, 4vw, 52px);
}

.hero h1 {
  font-size: clamp(42px, 5.2vw, 70px);
  text-wrap: balance;
  letter-spacing: -0.025em;
  line-height: 1;
}

p {
  color: var(--quiet);
  font-size: 17px;
}

.actions {
  display: flex;
  flex-wrap: wrap;
  gap: 10px;
  padding-bottom: 12px;
}

small {
  margin-left: 8px;
  color: var(--quiet);
  font-size: 12px;
}

.showpiece {
  --chart-height: 412px;
  position: relative;
  display: grid;
  gap: 20px;
}

@media (min-width: 1100px) {
  .hero {
    grid-template-columns: 1fr 420px;
  }

  .control-bar {
    position: absolute;
    top: -10px;
    right: 0;
    gap: 12px;
  }
}
</style>
