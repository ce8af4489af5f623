<script setup lang="ts">
import { withBase } from 'vitepress';
import { FAMILY_NAMES, familyOf, titleOf, type FamilyName } from './families';
import FamilyPicture from './FamilyPicture.vue';

defineProps<{
  /** The family of this page. Without one, the links are large and say more. */
  current?: FamilyName;
}>();
</script>

<template>
  <nav aria-label="Palette families" :class="current ? 'small' : 'large'">
    <a
      v-for="name in FAMILY_NAMES"
      :key="name"
      :href="withBase(`/gallery/${name}.html`)"
      :aria-current="name === current ? 'page' : undefined"
    >
      <FamilyPicture :name :is-large="!current" />
      <span class="name">{{ titleOf(name) }}</span>
      <span v-if="!current" class="summary">{{ familyOf(name).summary }}</span>
    </a>
  </nav>
</template>

<style scoped>
nav {
  display: grid;
}

nav a {
  display: grid;
  align-content: start;
  color: var(--ink);
  text-decoration: none;
}

a:hover .name {
  text-decoration: underline;
}

.small {
  --strip-height: 9px;
  grid-template-columns: repeat(4, 1fr);
  gap: 12px 10px;
  margin: -16px 0 44px;
}

.small .name {
  padding-top: 4px;
  color: var(--quiet);
  font-size: clamp(12px, 2vw, 14px);
}

.small [aria-current] .name {
  color: var(--ink);
  font-weight: 700;
}

.large {
  --strip-height: 72px;
  grid-template-columns: repeat(auto-fill, minmax(min(210px, 40vw), 1fr));
  gap: 32px clamp(16px, 3vw, 32px);
  margin-top: 32px;
}

.large .name {
  padding-top: 10px;
  font-weight: 600;
}

.summary {
  color: var(--quiet);
  font-size: 14px;
  line-height: 1.5;
}

@media (min-width: 860px) {
  .small {
    grid-template-columns: repeat(7, 1fr);
  }
}

@media (min-width: 1200px) {
  .small {
    grid-auto-columns: 1fr;
    grid-auto-flow: column;
    grid-template-columns: none;
  }
}
</style>
