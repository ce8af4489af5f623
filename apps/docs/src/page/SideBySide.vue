<template>
  <div class="side-by-side">
    <div><slot /></div>
    <div><slot name="beside" /></div>
  </div>
</template>

<style scoped>
.side-by-side {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  column-gap: 56px;
  margin-top: 20px;
}

.side-by-side :deep(:is(h3, p):first-child) {
  margin-top: 0;
}

.side-by-side :deep(h3 + p) {
  margin-top: 6px;
}

.side-by-side :deep(div[class*='language-']) {
  margin-top: 0;
}

@media (min-width: 960px) {
  .side-by-side {
    grid-template-columns: minmax(0, 1fr) minmax(0, 2fr);
  }
}
</style>
