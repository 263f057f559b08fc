<template>
  <p>{{ $store.getters.greeting }}</p>
</template>
