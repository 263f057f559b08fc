<template>
  <section>
    <nuxt-link id="next" to="/rows/b">next</nuxt-link>
    <nuxt-child asr-bind-state="User/name AS name" />
  </section>
</template>
