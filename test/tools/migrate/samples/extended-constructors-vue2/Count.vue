<template>
  <button @click="$store.commit('add')">{{ $store.getters.twice }};</button>
</template>
