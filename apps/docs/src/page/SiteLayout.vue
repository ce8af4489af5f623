<script setup lang="ts">
import { useData } from 'vitepress';
import DefaultTheme from 'vitepress/theme-without-fonts';
import { onMounted, watchEffect } from 'vue';
import NotFound from './NotFound.vue';
import { mode, vision } from './viewing';
import VisionFilters from './VisionFilters.vue';
import VisionMenu from './VisionMenu.vue';

const { isDark } = useData();

onMounted(() => {
  watchEffect(() => {
    mode.value = isDark.value ? 'dark' : 'light';
    // On any other element, a filter would unpin the fixed navigation.
    document.documentElement.style.filter =
      vision.value === 'normal' ? '' : `url(#vision-${vision.value})`;
  });
});
</script>

<template>
  <DefaultTheme.Layout>
    <template #not-found><NotFound /></template>
    <template #layout-bottom><VisionFilters /></template>
    <template #nav-bar-title-before>
      <svg class="logo" viewBox="0 0 15 15" aria-hidden="true">
        <rect
          v-for="(_, i) in 4"
          :key="i"
          :x="(i % 2) * 8"
          :y="(i >> 1) * 8"
          width="7"
          height="7"
          :fill="`var(--hw-categorical-${i + 1})`"
        />
      </svg>
    </template>
    <template #nav-bar-content-after><VisionMenu /></template>
  </DefaultTheme.Layout>
</template>

<style scoped>
.logo {
  width: 20px;
  margin-right: 9px;
}
</style>
