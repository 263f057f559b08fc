<template>
  <p>{{ $store.getters['printer/label'] }}</p>
</template>
