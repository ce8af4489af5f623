<script setup lang="ts">
import type { Diagnostic } from '@huewright/diagnostics';
import { computed, useTemplateRef } from 'vue';

const { diagnostics } = defineProps<{ diagnostics: Diagnostic[] }>();
const text = defineModel<string>({ required: true });

const editor = useTemplateRef<HTMLTextAreaElement>('editor');
const gutter = useTemplateRef<HTMLElement>('gutter');
const lines = computed(() => text.value.split('\n'));
const faultyLines = computed(() => new Set(diagnostics.map(({ line }) => line)));

function goTo({ line = 1, column = 1 }: Diagnostic): void {
  const textarea = editor.value!;
  const offset = lines.value
    .slice(0, line - 1)
    .reduce((sum, { length }) => sum + length + 1, column - 1);
  textarea.setSelectionRange(offset, offset);
  textarea.focus();
  textarea.scrollTop =
    (textarea.scrollHeight * line) / lines.value.length - textarea.clientHeight / 2;
}
</script>

<template>
  <div class="editor mono">
    <div ref="gutter" class="gutter" aria-hidden="true">
      <div v-for="line in lines.length" :key="line" :class="{ faulty: faultyLines.has(line) }">
        {{ line }}
      </div>
    </div>
    <textarea
      ref="editor"
      v-model="text"
      aria-label="Theme file"
      wrap="off"
      spellcheck="false"
      autocapitalize="off"
      @scroll="gutter!.scrollTop = editor!.scrollTop"
    />
  </div>
  <div role="status">
    <button
      v-for="(diagnostic, i) in diagnostics"
      :key="i"
      type="button"
      class="diagnostic"
      @click="goTo(diagnostic)"
    >
      <b>
        {{ diagnostic.severity }}
        <template v-if="diagnostic.line">at {{ diagnostic.line }}:{{ diagnostic.column }}</template>
      </b>
      {{ diagnostic.message }}
    </button>
    <p v-if="diagnostics.length === 0" class="note">No problems.</p>
  </div>
</template>

<style scoped>
.editor {
  display: flex;
  height: min(610px, 65vh);
  border: 1px solid var(--edge);
  border-radius: 8px;
  overflow: hidden;
  font-size: 13px;
  line-height: 20px;
}

.editor:has(:focus-visible) {
  outline: 2px solid var(--accent);
}

.gutter {
  flex: none;
  padding: 12px 0 40px;
  overflow: hidden;
  background: var(--panel);
  color: var(--quiet);
  text-align: right;
}

.gutter div {
  padding: 0 10px;
}

.faulty {
  background: var(--bad);
  color: var(--page);
}

.editor textarea {
  flex: 1;
  min-width: 0;
  padding: 12px;
  outline: none;
  background: none;
  font: inherit;
  resize: none;
}

.diagnostic {
  display: block;
  width: 100%;
  margin-top: 8px;
  padding: 6px 12px;
  border-left: 3px solid var(--bad);
  background: var(--panel);
  font-size: 13px;
  line-height: 1.5;
  text-align: left;
}

b {
  color: var(--bad);
}
</style>
