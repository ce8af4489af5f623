<script setup lang="ts">
import { useRouter, withBase } from 'vitepress';
import { useCopy } from '../controls/use-copy';
import ChartInvitation from '../studio/chart/start/ChartInvitation.vue';
import { useOffer } from '../studio/chart/start/use-offer';
import DropZone from '../studio/shared/DropZone.vue';

const INSTALL = 'npm install huewright';
const { notice, copy } = useCopy();
const offer = useOffer();
const router = useRouter();

function check(files: File[]): void {
  offer.value = files;
  // A link to the tab would replace any palettes that are open in the studio.
  void router.go(withBase('/studio.html'));
}
</script>

<template>
  <DropZone @files="check">
    <header class="hero">
      <h1>Chart colours, measured for colour blindness</h1>
      <p>
        Find out whether your readers can tell your chart’s colours apart, and mend those that they
        cannot. Or start from our palettes, for light and dark pages.
      </p>
    </header>
    <ChartInvitation @pick="check" />
  </DropZone>
  <div class="actions">
    <span>The same colours in d3, CSS, Python and R.</span>
    <a class="button" :href="withBase('/manual/getting-started.html')">Get started</a>
    <button type="button" class="button" aria-live="polite" @click="copy(INSTALL)">
      <span class="mono">{{ INSTALL }}</span> <small>{{ notice || 'Copy' }}</small>
    </button>
  </div>
</template>

<style scoped>
.hero {
  display: grid;
  gap: 4px 56px;
  align-items: end;
  margin: 0 0 clamp(16px, 3vw, 40px);
}

.hero h1 {
  font-size: clamp(36px, 5.2vw, 70px);
  text-wrap: balance;
  letter-spacing: -0.025em;
  line-height: 1;
}

.hero p {
  margin-bottom: 6px;
  color: var(--quiet);
  font-size: 17px;
  line-height: 1.55;
}

.actions {
  display: flex;
  flex-wrap: wrap;
  gap: 10px;
  align-items: center;
  margin-top: 24px;
  color: var(--quiet);
}

small {
  margin-left: 8px;
  color: var(--quiet);
  font-size: 12px;
}

@media (min-width: 1100px) {
  .hero {
    grid-template-columns: 1fr 420px;
  }
}
</style>
