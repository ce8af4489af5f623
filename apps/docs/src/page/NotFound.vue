<script setup lang="ts">
import { withBase } from 'vitepress';
</script>

<template>
  <main class="wide-page vp-doc">
    <h1>There is no such page</h1>
    <p>Try the search, or go back to <a :href="withBase('/')">the start</a>.</p>
  </main>
</template>
