<template>
  <main class="wide-page vp-doc"><Content /></main>
</template>

<style>
.wide-page {
  max-width: 1280px;
  margin: 0 auto;
  padding: 48px 24px 96px;
}

@media (min-width: 768px) {
  .wide-page {
    padding-inline: 32px;
  }
}

.wide-page p {
  max-width: 44em;
}

.wide-page h1 + p {
  color: var(--quiet);
  font-size: 18px;
}

.wide-page.vp-doc h2 {
  margin-top: 64px;
}
</style>
