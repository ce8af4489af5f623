<script setup lang="ts">
import { capitalize, computed, nextTick, ref, useTemplateRef, watch } from 'vue';
import ColourStrip from '../../controls/ColourStrip.vue';
import RepairPanel from '../repair/RepairPanel.vue';
import type { Draft } from '../state/draft';
import { namesOf } from '../state/steps';
import { currentBrandNotes } from './brand';
import { findConfusions } from './confusions';
import GradingChoices from './GradingChoices.vue';
import { describeAudits, explainGrade, fails, gradeOfAll, type ModeAudit } from './verdict';

const { draft, audits } = defineProps<{ draft: Draft; audits: ModeAudit[] }>();
const emit = defineEmits<{ change: [draft: Draft] }>();

const root = useTemplateRef<HTMLElement>('root');
const isRepairing = ref(false);
const grade = computed(() => gradeOfAll(audits));
const notes = computed(() => currentBrandNotes(draft));
const canRepair = computed(() => audits.some(fails));
const reason = computed(() => {
  const names = namesOf(draft, 'categorical');
  const [worst] = audits
    .flatMap((audit) =>
      audit.worstPair ? findConfusions(audit, names, audit.worstPair.vision) : [],
    )
    .sort((a, b) => a.distance - b.distance);
  if (!worst) return explainGrade(audits);
  const vision = worst.vision === 'normal' ? 'even with normal vision' : `under ${worst.vision}`;
  return `${worst.label} are the hardest to tell apart, ${vision}.`;
});
watch(canRepair, () => (isRepairing.value = false));

async function close(repaired?: Draft): Promise<void> {
  if (repaired) emit('change', repaired);
  isRepairing.value = false;
  // The panel's buttons are about to go, and the focus would go with them.
  await nextTick();
  root.value?.focus({ preventScroll: true });
  root.value?.scrollIntoView({ block: 'nearest' });
}
</script>

<template>
  <div ref="root" class="verdict" :class="grade" tabindex="-1">
    <div class="summary">
      <p role="status">
        <b>{{ capitalize(grade) }}.</b> {{ describeAudits(draft, audits) }} {{ reason }}
      </p>
      <button
        v-if="canRepair"
        type="button"
        class="button"
        :class="{ primary: !isRepairing }"
        :aria-expanded="isRepairing"
        @click="isRepairing = !isRepairing"
      >
        Fix all
      </button>
    </div>
    <div role="status">
      <p v-for="({ from, to, message }, i) in notes" :key="i" class="note brand">
        <ColourStrip :colours="[from, to]" />{{ message }}
      </p>
    </div>
    <GradingChoices :draft @change="emit('change', $event)" />
    <RepairPanel
      v-if="isRepairing && canRepair"
      :draft
      :audits
      @change="emit('change', $event)"
      @close="close"
    />
  </div>
</template>

<style scoped>
.verdict {
  padding: 10px clamp(12px, 2vw, 16px);
  border-left: 3px solid var(--good);
  border-radius: 0 8px 8px 0;
  background: var(--panel);
}

.fair {
  border-color: var(--quiet);
}

.poor {
  border-color: var(--bad);
}

.summary {
  display: flex;
  gap: 16px;
  align-items: center;
  justify-content: space-between;
  min-height: 36px;
}

.summary p {
  margin: 0;
  font-size: 14px;
  font-weight: 500;
  line-height: 1.5;
}

.summary b {
  margin-right: 4px;
  font-size: 22px;
  line-height: 1.2;
}

.verdict .brand {
  --strip-height: 18px;
  display: grid;
  grid-template-columns: 36px 1fr;
  gap: 10px;
  margin: 4px 0 6px;
}
</style>
